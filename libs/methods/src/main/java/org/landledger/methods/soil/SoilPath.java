package org.landledger.methods.soil;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;

/**
 * The way from whatever stock land has to the equilibrium of its new system (Box 2.2). Ages count its years from 1.
 *
 * @param legs run side by side. The first starts from the stock that the land has, each other one from the target of
 *     the leg before it. There is one, unless the three stock change factors have periods of their own.
 * @param sequel takes over from the legs after {@code handover} years, as when set-aside ends
 */
record SoilPath(List<Leg> legs, int handover, @Nullable Leg sequel) {
    static final int NO_HANDOVER = Integer.MAX_VALUE;

    record Leg(Amount target, Period period) {}

    /** After so many years the stock is at rest. */
    int length() {
        if (sequel != null) {
            return handover + sequel.period().years();
        }
        int length = 0;
        for (Leg leg : legs) {
            length = Math.max(length, leg.period().years());
        }
        return length;
    }

    /** The change in one year, in t C/ha; NaN if a stock that it needs is unknown. */
    double step(double opening, int age) {
        if (sequel != null && age > handover) {
            return sequel.period().step(sequel.target().value() - stockOnLegs(opening, handover), age - handover);
        }
        double step = 0;
        double start = opening;
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            step += leg.period().step(leg.target().value() - start, age);
            start = leg.target().value();
        }
        return step;
    }

    /** An age up to which each step is that of this one. */
    int steadyUntil(int age) {
        if (sequel != null && age > handover) {
            return handover + Math.min(sequel.period().steadyUntil(age - handover), Integer.MAX_VALUE - handover);
        }
        int until = handover;
        for (int i = 0; i < legs.size(); i++) {
            until = Math.min(until, legs.get(i).period().steadyUntil(age));
        }
        return until;
    }

    /** The same step, with its reasons. */
    Amount step(Amount opening, int age) {
        if (sequel != null && age > handover) {
            Amount reached =
                    Amount.formula("stock when set-aside ends, from a", x -> stockOnLegs(x[0], handover), opening);
            return step(
                    sequel,
                    reached.hasValue() ? reached : legs.get(legs.size() - 1).target(),
                    age - handover);
        }
        List<Amount> steps = new ArrayList<>();
        Amount start = opening;
        for (Leg leg : legs) {
            if (age <= leg.period().years()) {
                steps.add(step(leg, start, age));
            }
            start = leg.target();
        }
        return steps.size() == 1 ? steps.get(0) : Amount.sum(steps);
    }

    private static Amount step(Leg leg, Amount start, int age) {
        return leg.period().step(leg.target().minus(start).named("whole change", "t C/ha"), age);
    }

    /** The stock after some years, in t C/ha. */
    double stock(double opening, int age) {
        if (sequel == null || age <= handover) {
            return stockOnLegs(opening, age);
        }
        double target = sequel.target().value();
        return target - sequel.period().rest(target - stockOnLegs(opening, handover), age - handover);
    }

    private double stockOnLegs(double opening, int age) {
        double toCome = 0;
        double start = opening;
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            toCome += leg.period().rest(leg.target().value() - start, age);
            start = leg.target().value();
        }
        return start - toCome;
    }

    Basis basis() {
        Basis basis = sequel == null ? Basis.NONE : sequel.target().basis();
        for (Leg leg : legs) {
            basis = basis.times(leg.target().basis());
        }
        return basis;
    }
}
