package org.landledger.workspace.uncertainty;

import org.jspecify.annotations.Nullable;

/** A figure with its 95% interval. A number that could not be estimated is NaN. */
record Range(int year, String category, String unit, double estimate, double low, double high) {
    /** As the API gives it. */
    record Given(
            int year,
            String category,
            String unit,
            @Nullable Double estimate,
            @Nullable Double low,
            @Nullable Double high) {
        Range range() {
            return new Range(year, category, unit, known(estimate), known(low), known(high));
        }

        private static double known(@Nullable Double value) {
            return value == null ? Double.NaN : value;
        }
    }

    boolean isPercent() {
        return unit.equals("%");
    }

    /** How far a bound lies from the estimate, in per cent of the estimate's size; so that of a removal has its usual sign. */
    double percentTo(double bound) {
        return estimate == 0 ? Double.NaN : 100 * (bound - estimate) / Math.abs(estimate);
    }
}
