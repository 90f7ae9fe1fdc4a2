package org.landledger.workspace.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.landledger.methods.uncertainty.Share;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.chart.Bars;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

class IntervalsTest {
    private static final Texts TEXTS = new Texts(Locale.ENGLISH);

    @Test
    void theLowBoundOfARemovalLiesBelowItInPerCentToo() {
        assertThat(row(new Range(2020, "4.B.1", "t", -200_000, -300_000, -160_000)))
                .containsExactly("4.B.1 Cropland remaining cropland", "−200.0", "−300.0", "−160.0", "−50", "+20");
    }

    @Test
    void anEstimateOfZeroHasNoUncertaintyInPerCent() {
        assertThat(row(new Range(2020, "4.B.1", "t", 0, -3, 3))).endsWith("0.0", "−3.0", "3.0", "–", "–");
    }

    @Test
    void contributorsToTheTrendHaveTheirOwnOrder() {
        List<Share> shares = List.of(
                new Share("soil", "factor", 0.75, 0.25),
                new Share("area", "land", 0.25, 0.75),
                new Share("fire", "factor", 0, 0));

        assertThat(Outcome.contributors(shares, List.of(2000, 2001), TEXTS))
                .extracting(Chart::plot)
                .containsExactly(
                        new Bars(List.of(new Bars.Bar("Soil", 75), new Bars.Bar("Area", 25))),
                        new Bars(List.of(new Bars.Bar("Area", 75), new Bars.Bar("Soil", 25))));
    }

    @Test
    void aFactorsKeysAreInWordsButAStratumKeepsItsName() {
        assertThat(Inputs.inWords("f_mg (land_use=cropland), national", TEXTS))
                .endsWith(" (land use: cropland), national")
                .doesNotContain("_");
        assertThat(Inputs.inWords("land of zone_a (x=1)", TEXTS)).isEqualTo("Land of zone_a (x=1)");
    }

    private static List<String> row(Range level) {
        DataTable table = new Intervals(List.of(level), List.of(), TEXTS).table(2020, Link.HOME);
        return table.lines().get(0).cells().stream().map(Cell::text).toList();
    }
}
