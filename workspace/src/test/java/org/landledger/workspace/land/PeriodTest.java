package org.landledger.workspace.land;

import static org.assertj.core.api.Assertions.assertThat;
import static org.landledger.methods.inventory.LandUse.CROPLAND;
import static org.landledger.methods.inventory.LandUse.FOREST;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.chart.Flows;
import org.landledger.workspace.view.Texts;

class PeriodTest {
    /** 100 ha of forest lose 10 and then 20 ha to cropland, and get 5 back. */
    private static final Period WHOLE =
            new Period(List.of(year(2000, 100, 10, 0), year(2001, 90, 20, 0), year(2002, 70, 0, 5)));

    @Test
    void conversionsAddUpOverTheYearsAndDoNotCancel() {
        assertThat(WHOLE.converted(FOREST, CROPLAND)).isEqualTo(30);
        assertThat(WHOLE.converted(CROPLAND, FOREST)).isEqualTo(5);
    }

    @Test
    void aPeriodRunsFromTheStartOfItsFirstYearToTheEndOfItsLast() {
        Period period = WHOLE.between(2001, 2002);

        assertThat(List.of(
                        period.initialArea(FOREST),
                        period.lost(FOREST),
                        period.gained(FOREST),
                        period.finalArea(FOREST)))
                .containsExactly(90.0, 20.0, 5.0, 75.0);
    }

    @Test
    void yearsInTheWrongOrderOrBeyondTheInventoryStillMakeAPeriod() {
        assertThat(WHOLE.between(2050, 2001).numbers()).containsExactly(2001, 2002);
        assertThat(WHOLE.between(1, 2).numbers()).containsExactly(2000);
    }

    @Test
    void aPeriodWithNoConversionHasNoMatrixOrFlows() {
        Texts texts = new Texts(Locale.ENGLISH);

        assertThat(new LandFigures(new Period(List.of(year(2000, 100, 0, 0))), texts).conversions())
                .isEmpty();
        assertThat(new LandFigures(WHOLE.between(2002, 2002), texts)
                        .conversions()
                        .get(1)
                        .plot())
                .isInstanceOfSatisfying(
                        Flows.class,
                        plot -> assertThat(plot.flows()).containsExactly(new Flows.Flow("Cropland", "Forest land", 5)));
    }

    private static LandYear year(int year, double forest, double cleared, double planted) {
        double after = forest - cleared + planted;
        return new LandYear(
                year,
                false,
                Period.USES.stream()
                        .map(use -> switch (use) {
                            case FOREST ->
                                new LandYear.Use(
                                        "forest",
                                        forest,
                                        after,
                                        0,
                                        Map.of("forest", forest - cleared, "cropland", cleared));
                            case CROPLAND ->
                                new LandYear.Use("cropland", 100 - forest, 100 - after, 0, Map.of("forest", planted));
                            default -> new LandYear.Use(use.id(), 0, 0, 0, Map.of());
                        })
                        .toList());
    }
}
