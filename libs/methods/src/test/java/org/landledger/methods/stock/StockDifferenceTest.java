package org.landledger.methods.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.landledger.methods.Calculated;
import org.landledger.methods.Sample;

class StockDifferenceTest {
    private static Sample forest() {
        return Sample.years(2000, 2006).areas("2000,forest,100");
    }

    private static Sample surveyed() {
        return forest().inPlain(
                        "stocks",
                        "year,category,pool,stock_t_ha,root_shoot",
                        "2000,4.A.1,woody,100,0.2",
                        "2005,4.A.1,woody,110,0.2");
    }

    @Test
    void theChangeFallsInEqualPartsAfterTheFirstSurveyUpToTheSecond() {
        Calculated forest = surveyed().calculate();

        IntStream.rangeClosed(2001, 2005)
                .forEach(year -> assertThat(forest.carbon(year, "4.A.1", "biomass"))
                        .isCloseTo(100 * 2 * 1.2 * 0.47, within(1e-9)));
        assertThat(forest.carbon(2000, "4.A.1", "biomass")).isNaN();
        assertThat(forest.carbon(2006, "4.A.1", "biomass")).isNaN();
    }

    @Test
    void aChangeOfAreaAloneChangesNoCarbon() {
        Calculated forest = forest().inPlain(
                        "stocks",
                        "year,category,pool,area_ha,stock_t_ha",
                        "2000,4.A.1,litter,50,20",
                        "2002,4.A.1,litter,80,20",
                        "2004,4.A.1,litter,100,16")
                .calculate();

        assertThat(forest.carbon(2001, "4.A.1", "litter")).isZero();
        assertThat(forest.carbon(2003, "4.A.1", "litter")).isCloseTo(-100 * 2 * 0.37, within(1e-9));
    }

    @Test
    void aMapGivesTheChangeOfEachZoneLessItsBias() {
        Calculated mapped = forest().inPlain(
                        "biomass_map",
                        "year,category,zone,area_ha,mean_t_ha,bias_t_ha,root_shoot",
                        "2000,4.A.1,dense,30,200,10,0",
                        "2004,4.A.1,dense,30,202,4,0",
                        "2000,4.A.1,open,70,60,,0",
                        "2004,4.A.1,open,70,56,,0")
                .calculate();

        assertThat(mapped.carbon(2002, "4.A.1", "biomass")).isCloseTo((30 * 8 - 70 * 4) / 4.0 * 0.47, within(1e-9));
    }

    @Test
    void aForestFireGivesNoCo2InTheYearsThatSurveysCover() {
        Calculated burnt = surveyed()
                .inPlain(
                        "fires",
                        "year,category,vegetation,area_ha",
                        "2003,4.A.1,boreal_forest_wildfire,1",
                        "2006,4.A.1,boreal_forest_wildfire,1")
                .calculate();

        assertThat(burnt.value(2003, "4.A.1", "fire", "CO2")).isZero();
        assertThat(burnt.value(2003, "4.A.1", "fire", "CH4")).isPositive();
        assertThat(burnt.value(2006, "4.A.1", "fire", "CO2")).isPositive();
    }

    @Test
    void twoMethodsForOnePoolAndYearAreRefused() {
        assertThat(surveyed()
                        .inPlain("gain_loss", "year,category,pool,gain_t_ha", "2003,4.A.1,woody,1")
                        .errors())
                .singleElement()
                .asString()
                .contains("woody in 4.A.1 is also given by gain_loss");
    }

    @Test
    void aZoneThatIsSpeltInTwoWaysIsWarnedOf() {
        Sample respelt = forest().inPlain(
                        "stocks",
                        "year,category,pool,zone,area_ha,stock_t_ha",
                        "2000,4.A.1,litter,North slope,50,9",
                        "2002,4.A.1,litter,North slope,50,10",
                        "2004,4.A.1,litter,north-slope,50,11",
                        "2006,4.A.1,litter,north-slope,50,12",
                        "2000,4.A.1,litter,South slope,50,9",
                        "2006,4.A.1,litter,South slope,50,9");

        assertThat(respelt.warnings())
                .filteredOn(warning -> warning.contains("[zone_spelling"))
                .singleElement()
                .asString()
                .contains("'north-slope' is read as another zone than 'North slope'");
    }

    @Test
    void oneSurveyAloneIsWarnedOf() {
        assertThat(forest().inPlain("stocks", "year,category,pool,stock_t_ha", "2001,4.A.1,litter,9")
                        .warnings())
                .anyMatch(warning -> warning.contains("is the only survey of litter in 4.A.1"));
    }
}
