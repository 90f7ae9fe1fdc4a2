package org.landledger.methods.site;

import java.util.Arrays;

/** A value of each {@link Parameter} in each lane of a {@link Kernel}. */
final class Parameters {
    private static final int COUNT = Parameter.values().length;

    private final double[][] values;

    /** All zero. */
    Parameters(int lanes) {
        this.values = new double[COUNT][lanes];
    }

    /** From the values of the model's factors in each lane. */
    static Parameters of(ParameterSet set, double[][] ofFactors) {
        Parameters all = new Parameters(ofFactors.length);
        for (int lane = 0; lane < ofFactors.length; lane++) {
            double[] ofLane = set.values(ofFactors[lane]);
            for (int parameter = 0; parameter < COUNT; parameter++) {
                all.values[parameter][lane] = ofLane[parameter];
            }
        }
        return all;
    }

    /** By lane. Not to be changed. */
    double[] get(Parameter parameter) {
        return values[parameter.index()];
    }

    void clear() {
        for (double[] lanes : values) {
            Arrays.fill(lanes, 0);
        }
    }

    void add(Parameters other) {
        for (int parameter = 0; parameter < COUNT; parameter++) {
            Lanes.add(values[parameter], other.values[parameter]);
        }
    }

    void divide(int by) {
        for (double[] lanes : values) {
            Lanes.divide(lanes, by);
        }
    }
}
