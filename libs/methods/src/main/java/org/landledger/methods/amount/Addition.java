package org.landledger.methods.amount;

/** Adds up terms that may lack a value, with Neumaier's correction for rounding. */
public final class Addition {
    private double sum;
    private double correction;
    private Basis basis = Basis.NONE;

    /** An incomplete figure of which nothing could be estimated is blank, never zero. */
    public static double shown(double sum, Basis basis) {
        return sum == 0 && !basis.isComplete() ? Double.NaN : sum;
    }

    public void add(double term, Basis termBasis) {
        basis = basis.plus(termBasis);
        if (!Double.isNaN(term)) {
            correction += rounding(sum, term);
            sum += term;
        }
    }

    /** What is lost when two numbers are added. */
    public static double rounding(double sum, double term) {
        double next = sum + term;
        return Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
    }

    /** NaN if nothing could be estimated. */
    public double value() {
        return shown(sum + correction, basis);
    }

    public Basis basis() {
        return basis;
    }
}
