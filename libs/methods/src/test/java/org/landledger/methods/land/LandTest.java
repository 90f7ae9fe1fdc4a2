package org.landledger.methods.land;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.methods.Calculated;
import org.landledger.methods.Sample;

class LandTest {

    @Test
    void convertedLandStaysInItsCategoryForTheTransitionYears() {
        Calculated land = Sample.years(2000, 2025)
                .areas("2000,grassland,300")
                .transitions("2001,grassland,cropland,100")
                .calculate();

        assertThat(land.area(2000, "4.C.1")).isEqualTo(300);
        assertThat(land.area(2001, "4.B.2.b")).isEqualTo(100);
        assertThat(land.area(2020, "4.B.2.b")).isEqualTo(100);
        assertThat(land.area(2020, "4.B.1")).isZero();
        assertThat(land.area(2021, "4.B.2.b")).isZero();
        assertThat(land.area(2021, "4.B.1")).isEqualTo(100);
    }

    @Test
    void anotherConversionStartsTheCountAgainButAChangeOfSystemDoesNot() {
        Calculated land = Sample.years(2000, 2030)
                .table("systems", "system,land_use,management", "direct,cropland,no_till")
                .inPlain(
                        "parcels",
                        "parcel,area_ha,2000,2001,2009,2010",
                        "a,1,forest,cropland,cropland,grassland",
                        "b,10,forest,cropland,cropland,direct")
                .calculate();

        assertThat(land.area(2029, "4.C.2.b")).isEqualTo(1);
        assertThat(land.area(2020, "4.B.2.a")).isEqualTo(10);
        assertThat(land.area(2021, "4.B.1")).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"spread,25,75,100", "observed,0,0,100", "after_previous,100,100,100"})
    void aChangeBetweenTwoMapsIsTimedByTheSetting(String timing, double in2001, double in2003, double in2004) {
        Sample parcel = Sample.years(2000, 2005)
                .inPlain("parcels", "parcel,area_ha,2000,2002,2004", "a,100,grassland,,cropland");
        Sample transition = Sample.years(2000, 2005)
                .areas("2000,grassland,100")
                .inPlain("transitions", "start_year,year,from,to,area_ha", "2000,2004,grassland,cropland,100");

        for (Sample sample : List.of(parcel, transition)) {
            Calculated land = sample.setting("change_timing", timing).calculate();
            assertThat(IntStream.of(2001, 2003, 2004).mapToObj(year -> land.area(year, "4.B.2.b")))
                    .containsExactly(in2001, in2003, in2004);
        }
    }

    @ParameterizedTest
    @CsvSource({"oldest_first,100,0", "proportional,50,50"})
    void theOrderSaysWhichLandIsTaken(String order, double converted, double remaining) {
        Calculated land = Sample.years(2000, 2005)
                .setting("conversion_order", order)
                .areas("2000,grassland,100", "2000,cropland,100")
                .transitions("2001,grassland,cropland,100", "2003,cropland,settlements,100")
                .calculate();

        assertThat(land.area(2003, "4.B.2.b")).isEqualTo(converted);
        assertThat(land.area(2003, "4.B.1")).isEqualTo(remaining);
    }

    @Test
    void cohortsThatMergeUnderProportionalKeepTheirOwnConversions() {
        Calculated land = Sample.years(2000, 2025)
                .setting("conversion_order", "proportional")
                .table("systems", "system,land_use,management", "direct,cropland,no_till")
                .areas("2000,grassland,100", "2000,forest,200", "2000,cropland,100")
                .transitions(
                        "2001,grassland,cropland,100",
                        "2002,forest,cropland,200",
                        "2003,cropland,direct,200",
                        "2004,direct,cropland,200",
                        "2005,cropland,grassland,100")
                .calculate();

        assertThat(land.area(2020, "4.B.2.b")).isEqualTo(75);
        assertThat(land.area(2020, "4.B.1")).isEqualTo(75);
        assertThat(land.area(2021, "4.B.2.a")).isEqualTo(150);
        assertThat(land.area(2021, "4.B.1")).isEqualTo(150);
        assertThat(land.area(2022, "4.B.1")).isEqualTo(300);
        assertThat(land.area(2024, "4.C.2.b")).isEqualTo(100);
        assertThat(land.area(2025, "4.C.1")).isEqualTo(100);
    }

    @Test
    void aParcelChangesFromTheYearInWhichItWasLastSeen() {
        Calculated land = Sample.years(2000, 2007)
                .inPlain(
                        "parcels",
                        "parcel,area_ha,2000,2001,2002,2003,2004,2005,2006,2007",
                        "a,100,,grassland,,grassland,grassland,,cropland,")
                .calculate();

        assertThat(IntStream.of(2004, 2005, 2006, 2007).mapToObj(year -> land.area(year, "4.B.2.b")))
                .containsExactly(0.0, 50.0, 100.0, 100.0);
    }

    @Test
    void landCannotLeaveInTheYearThatItArrives() {
        Sample sample = Sample.years(2000, 2005)
                .areas("2000,forest,950", "2000,grassland,1000")
                .transitions("2004,grassland,forest,500", "2004,forest,cropland,1200");

        assertThat(sample.errors())
                .singleElement()
                .asString()
                .startsWith(
                        "transitions, row 3, area_ha: takes 1,200 ha from forest in plain in 2004, but only 950 ha are there.");
    }

    @Test
    void takingAMillionthTooMuchIsRounding() {
        Calculated land = Sample.years(2000, 2001)
                .areas("2000,forest,1000")
                .transitions("2001,forest,cropland,1000.0009")
                .calculate();

        assertThat(land.area(2001, "4.B.2.a")).isCloseTo(1000, within(1e-9));
        assertThat(land.find(2001, "4.A.1", "land", "area")).isEmpty();
    }

    @Test
    void aChangeInTheOpeningYearIsRefused() {
        assertThat(Sample.years(2000, 2001)
                        .areas("2000,forest,10")
                        .transitions("2000,forest,cropland,1")
                        .errors())
                .singleElement()
                .asString()
                .contains("row 2, year", "opens with its areas of 2000");
    }

    @Test
    void laterAreasAreCheckedAgainstTheTransitions() {
        Sample sample = Sample.years(2000, 2002)
                .areas("2000,forest,10", "2002,forest,9", "2002,cropland,3")
                .transitions("2001,forest,cropland,1");

        assertThat(sample.warnings()).singleElement().asString().contains("areas, row 4", "has 3 ha", "lead to 1 ha");
    }

    @Test
    void aStratumHasItsLandInOneWayOnly() {
        assertThat(Sample.years(2000, 2001)
                        .areas("2000,forest,10")
                        .inPlain("parcels", "parcel,area_ha,2000", "a,10,forest")
                        .errors())
                .singleElement()
                .asString()
                .contains("count twice");
        assertThat(Sample.years(2000, 2001)
                        .transitions("2001,forest,cropland,1")
                        .errors())
                .singleElement()
                .asString()
                .contains("no opening state");
    }

    @Test
    void aParcelThatIsNeverSeenIsRefused() {
        assertThat(Sample.years(2000, 2001)
                        .inPlain("parcels", "parcel,area_ha,2000", "a,10,forest", "b,5,")
                        .errors())
                .singleElement()
                .asString()
                .startsWith("parcels, row 3, parcel: is seen in no year");
    }

    @Test
    void areasAloneAreInterpolatedAndHeldAtBothEnds() {
        Calculated land = Sample.years(1998, 2006)
                .areas("2000,grassland,100", "2004,grassland,60", "2004,cropland,40")
                .calculate();

        assertThat(IntStream.of(1998, 2001, 2004, 2006).mapToObj(year -> land.area(year, "4.C.1")))
                .containsExactly(100.0, 90.0, 60.0, 60.0);
        assertThat(land.area(2001, "4.B.1")).isEqualTo(10);
    }

    @Test
    void historyFrom1950ShapesAnInventoryUpTo2050() {
        Calculated land = Sample.years(1990, 2050)
                .areas("1950,forest,10")
                .transitions("1975,forest,cropland,4")
                .calculate();

        assertThat(land.area(1994, "4.B.2.a")).isEqualTo(4);
        assertThat(land.area(2050, "4.B.1")).isEqualTo(4);
        assertThat(land.estimates()).allMatch(estimate -> estimate.year() >= 1990);
    }
}
