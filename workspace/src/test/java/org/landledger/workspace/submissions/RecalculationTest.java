package org.landledger.workspace.submissions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RecalculationTest {
    private static final List<Split> ACCOUNT = List.of(
            new Split(2020, "3.C", "CO2e", 100.0, 130.0, 20.0, 10.0, 0.0),
            new Split(2020, "3.C", "CH4", 4.0, 5.0, 1.0, 0.0, 0.0),
            new Split(2020, "4.B.1", "CO2e", null, -7.0, 0.0, -7.0, 0.0),
            new Split(2020, "4.C.1", "CO2e", 8.0, 8.0, 3.0, 0.0, -3.0),
            new Split(2020, "4.E.2.b", "CO2e", 50.0, 50.0, 0.0, 0.0, 0.0),
            new Split(2021, "3.C", "CO2e", 90.0, 90.0, 0.0, 0.0, 0.0),
            new Split(2022, "3.C", "CO2e", null, 80.0, null, null, null));

    private final Recalculation recalculation = Recalculation.of(ACCOUNT);

    @Test
    void aYearAddsUpOnlyCo2eAndCountsAFigureWithoutANumberAsNothing() {
        assertThat(recalculation.in(2020).total()).isEqualTo(new Shift(158, 23, 3, -3, 181));
    }

    @Test
    void croplandAndGrasslandKeepRiceAndLeaveOutSettlements() {
        assertThat(recalculation.ofCroplandAndGrassland().in(2020).total()).isEqualTo(new Shift(108, 23, 3, -3, 131));
    }

    @Test
    void aYearThatOnlyOneSideHasIsNamedAndNotSplit() {
        assertThat(recalculation.years()).containsExactly(2020, 2021);
        assertThat(Recalculation.unmatchedYears(ACCOUNT)).containsExactly(2022);
    }

    @Test
    void aCategoryWhoseCausesCancelIsListedAndAnUnmovedOneIsNot() {
        assertThat(recalculation.in(2020).byCategory()).containsOnlyKeys("3.C", "4.B.1", "4.C.1");
    }

    @Test
    void itOpensWithTheLastYearThatMovedIfAnyDid() {
        assertThat(recalculation.yearOfInterest()).contains(2020);
        assertThat(recalculation.in(2021).yearOfInterest()).isEmpty();
        assertThat(recalculation.in(2022).yearOfInterest()).isEmpty();
    }
}
