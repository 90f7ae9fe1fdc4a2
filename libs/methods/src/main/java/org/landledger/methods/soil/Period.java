package org.landledger.methods.soil;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.amount.Amount;

/** The years over which a stock moves to an equilibrium, D in Equation 2.25, with the share made in each. */
final class Period {
    private final int years;
    private final Curve curve;
    private final double[] made;

    Period(int years, Curve curve) {
        this.years = years;
        this.curve = curve;
        this.made = IntStream.rangeClosed(0, years)
                .mapToDouble(age -> curve.made((double) age / years))
                .toArray();
    }

    int years() {
        return years;
    }

    /** How much of a whole change falls in one year, counted from 1. */
    double step(double change, int age) {
        if (age > years) {
            return 0;
        }
        return curve == Curve.LINEAR ? change / years : change * (made[age] - made[age - 1]);
    }

    /** The last year whose step is that of this one. */
    int steadyUntil(int age) {
        if (age > years) {
            return Integer.MAX_VALUE;
        }
        return curve == Curve.LINEAR ? years : age;
    }

    /** How much of a whole change is still to come after some years. */
    double rest(double change, int age) {
        return age >= years ? 0 : change * (1 - made[age]);
    }

    Amount step(Amount change, int age) {
        return curve == Curve.LINEAR
                ? change.dividedBy(Amount.constant(years, "D", "years"))
                : change.times(Amount.constant(
                        step(1, age),
                        "share of year " + age + " of " + years + " on the "
                                + curve.name().toLowerCase(Locale.ROOT) + " curve",
                        "a year"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Period period && years == period.years && curve == period.curve;
    }

    @Override
    public int hashCode() {
        return 31 * years + curve.hashCode();
    }
}
