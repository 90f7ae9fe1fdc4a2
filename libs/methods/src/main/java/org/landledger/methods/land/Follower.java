package org.landledger.methods.land;

import org.landledger.methods.stratum.LandSystem;

/**
 * Follows land through its history, and carries a state along with each cohort, such as the carbon in its soil.
 *
 * @param <S> must be linear in area: the future of two merged states is the sum of their futures
 */
public interface Follower<S> {

    /** The state of land that has always been in a system. */
    S open(LandSystem system);

    /** The state that a cohort has reached at the start of a year. */
    S leave(Cohort<S> cohort, int year);

    /** The state of land that has left one system, as it enters another. */
    S enter(S left, LandSystem from, LandSystem to, int year);

    /** Whether two states have the same course ahead, and so can be merged. */
    boolean isSameCourse(S a, S b);

    S merge(S a, double hectaresOfA, S b, double hectaresOfB);

    /** Whether from this year on the cohort's state is as if it had always been in its system. */
    boolean isAtRest(Cohort<S> cohort, int year);

    /** Tells that land is in a cohort in each of some years, all of which are reported. */
    void hold(Cohort<S> cohort, double hectares, int firstYear, int lastYear);
}
