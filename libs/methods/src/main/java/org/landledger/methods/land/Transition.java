package org.landledger.methods.land;

import org.landledger.methods.inventory.Row;
import org.landledger.methods.stratum.LandSystem;

/** A row of transitions, with the years over which it happens. */
record Transition(Row row, LandSystem from, LandSystem to, int firstYear, int lastYear, double hectares) {

    boolean happensIn(int year) {
        return firstYear <= year && year <= lastYear;
    }

    double hectaresAYear() {
        return hectares / (lastYear - firstYear + 1);
    }
}
