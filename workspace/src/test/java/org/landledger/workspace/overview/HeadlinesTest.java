package org.landledger.workspace.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.results.Breakdown;
import org.landledger.workspace.results.Selection;
import org.landledger.workspace.results.Split;
import org.landledger.workspace.results.Total;
import org.landledger.workspace.results.Totals;
import org.landledger.workspace.view.Texts;

class HeadlinesTest {
    private static final Bands NO_BANDS = new Bands(Map.of(), false);

    @Test
    void aFallIsGivenInPerCentOfTheFirstYear() {
        assertThat(headlines(net(80, 60), Optional.empty()))
                .extracting(Headlines.Stat::label, Headlines.Stat::figure, Headlines.Stat::note)
                .contains(tuple("Change since 2019", "−20.0", "−25.0%, from 80.0"));
    }

    @Test
    void aSourceThatBecameASinkHasNoPerCent() {
        assertThat(headlines(net(80, -10), Optional.empty()))
                .extracting(Headlines.Stat::label, Headlines.Stat::note)
                .containsExactly(
                        tuple("Net removals, 2020", "All that is estimated"), tuple("Change since 2019", "From 80.0"));
    }

    @Test
    void aRecalculationIsOfTheLastYearThatWasSubmitted() {
        LastSubmission earlier =
                new LastSubmission("2021", "run", new Totals(List.of(new Total("total", 2019, 75.0, ""))));

        assertThat(headlines(net(80, 60), Optional.of(earlier)))
                .extracting(Headlines.Stat::label, Headlines.Stat::figure)
                .contains(tuple("Recalculation of 2019", "+5.0"));
    }

    private static Totals net(double first, double last) {
        return new Totals(List.of(new Total("total", 2019, first, ""), new Total("total", 2020, last, "")));
    }

    private static List<Headlines.Stat> headlines(Totals totals, Optional<LastSubmission> submission) {
        Breakdown net = new Breakdown(Selection.netOf("total"), Split.CATEGORY, totals, totals);
        return new Headlines(net, new Texts(Locale.ENGLISH), Link.HOME).all(NO_BANDS, submission);
    }
}
