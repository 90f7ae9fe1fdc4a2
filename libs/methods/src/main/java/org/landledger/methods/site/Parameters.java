package org.landledger.methods.site;

/** A value for each {@link Parameter}. */
record Parameters(
        double tillFac,
        double wS,
        double kActive,
        double kSlow,
        double kPassive,
        double f1,
        double f2,
        double f3,
        double f5,
        double f6,
        double f7,
        double f8,
        double tOpt,
        double tMax) {
    /** From values in the order of {@link Parameter}. */
    static Parameters of(double[] values) {
        return new Parameters(
                values[Parameter.TILL_FAC.index()],
                values[Parameter.W_S.index()],
                values[Parameter.K_ACTIVE.index()],
                values[Parameter.K_SLOW.index()],
                values[Parameter.K_PASSIVE.index()],
                values[Parameter.F1.index()],
                values[Parameter.F2.index()],
                values[Parameter.F3.index()],
                values[Parameter.F5.index()],
                values[Parameter.F6.index()],
                values[Parameter.F7.index()],
                values[Parameter.F8.index()],
                values[Parameter.T_OPT.index()],
                values[Parameter.T_MAX.index()]);
    }
}
