package org.landledger.methods.land;

import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.stratum.LandSystem;

/**
 * Land with one past, as far as its future depends on it.
 *
 * @param since the year in which it entered its system
 * @param origin the use that it was last converted from
 * @param convertedUntil the last year in which it counts as converted
 * @param state what the follower of the walk carries along with it
 */
public record Cohort<S>(LandSystem system, int since, LandUse origin, int convertedUntil, S state) {
    /** A year before all records. */
    static final int ALWAYS = 0;

    static final int USES = LandUse.values().length;

    /** Land that has been unchanged since before its first record. */
    static <S> Cohort<S> opening(LandSystem system, Follower<S> follower) {
        return new Cohort<>(system, ALWAYS, system.use(), ALWAYS, follower.open(system));
    }

    /** The land as it leaves its system in a year. A conversion that is over is forgotten, so that more can merge. */
    Cohort<S> leaving(int year, Follower<S> follower) {
        S left = follower.leave(this, year);
        boolean converted = isConverted(year);
        return new Cohort<>(
                system, since, converted ? origin : system.use(), converted ? convertedUntil : ALWAYS, left);
    }

    /** Leaving land as it enters another system. Another conversion starts the count again. */
    Cohort<S> entering(LandSystem to, int year, int transitionYears, Follower<S> follower) {
        S entered = follower.enter(state, system, to, year);
        boolean converts = to.use() != system.use();
        return new Cohort<>(
                to,
                year,
                converts ? system.use() : origin,
                converts ? year + transitionYears - 1 : convertedUntil,
                entered);
    }

    /** One number for its origin and the end of its conversion. */
    int conversion() {
        return convertedUntil * USES + origin.index();
    }

    /** Leaving land as another use sees it: its count starts again, whatever it was. */
    Cohort<S> withoutConversion() {
        return new Cohort<>(system, since, system.use(), ALWAYS, state);
    }

    Cohort<S> with(S other) {
        return new Cohort<>(system, since, origin, convertedUntil, other);
    }

    public boolean isConverted(int year) {
        return year <= convertedUntil;
    }

    public Category category(int year) {
        return Category.of(isConverted(year) ? origin : system.use(), system.use());
    }
}
