package org.landledger.workspace.proposals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.proposals.Preview.Effect;
import org.landledger.workspace.proposals.Preview.Impact;

class ShiftTest {
    private static final Run RUN = new Run("run", 1, 0, "", "complete", false, 1, 1, "");
    private static final List<Effect> TOTALS =
            List.of(effect(2000, "all", 55.0), effect(2001, "all", -60.0), effect(2002, "all", 0.0));
    private static final List<Effect> CATEGORIES = List.of(
            effect(2000, "3.C", 0.0),
            effect(2000, "4.B.1", 5.0),
            effect(2001, "4.B.1", -10.0),
            effect(2000, "4.C.1", 50.0),
            effect(2001, "4.C.1", -50.0),
            effect(2002, "4.C.1", null));

    private final Shift shift = new Shift(new Impact("demo", RUN, RUN, List.of(), TOTALS, CATEGORIES, CATEGORIES));

    @Test
    void aFallCanBeTheLargestChange() {
        assertThat(shift.largest()).map(Effect::year).contains(2001);
    }

    @Test
    void aCategoryThatRisesAndThenFallsRanksByBoth() {
        assertThat(shift.movedCategories()).containsExactly("4.C.1", "4.B.1");
    }

    @Test
    void anAbsentCategoryDoesNotChangeButOneThatIsNotEstimatedIsUnknown() {
        assertThat(shift.changeOf(List.of("4.B.1"))).containsExactly(5.0, -10.0, 0.0);
        assertThat(shift.changeOf(List.of("4.B.1", "4.C.1"))).containsExactly(55.0, -60.0, Double.NaN);
    }

    @Test
    void withNoChangedFigureThereIsNoLargestChange() {
        assertThat(new Shift(new Impact("demo", RUN, RUN, List.of(), TOTALS, List.of(), List.of())).largest())
                .isEmpty();
    }

    private static Effect effect(int year, String category, @Nullable Double change) {
        return new Effect(year, category, "all", "CO2e", "t", 0.0, change, change);
    }
}
