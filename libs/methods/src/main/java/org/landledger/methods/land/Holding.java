package org.landledger.methods.land;

/** The hectares that are left of a cohort. */
final class Holding<S> {
    final Cohort<S> cohort;
    double hectares;

    Holding(Cohort<S> cohort, double hectares) {
        this.cohort = cohort;
        this.hectares = hectares;
    }
}
