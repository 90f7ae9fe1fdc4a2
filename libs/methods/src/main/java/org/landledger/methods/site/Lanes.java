package org.landledger.methods.site;

/** Arithmetic on all lanes of a {@link Kernel} at once. */
final class Lanes {
    private Lanes() {}

    /** One lane goes around the loop, as in {@link Pools}. */
    static void add(double[] sums, double[] terms) {
        if (sums.length == 1) {
            sums[0] += terms[0];
            return;
        }
        for (int lane = 0; lane < sums.length; lane++) {
            sums[lane] += terms[lane];
        }
    }

    static boolean areKnown(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    static void addKnown(double[] sums, double[] terms) {
        for (int lane = 0; lane < sums.length; lane++) {
            if (!Double.isNaN(terms[lane])) {
                sums[lane] += terms[lane];
            }
        }
    }

    static void divide(double[] values, double by) {
        for (int lane = 0; lane < values.length; lane++) {
            values[lane] /= by;
        }
    }
}
