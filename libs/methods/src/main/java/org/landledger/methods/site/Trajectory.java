package org.landledger.methods.site;

import org.landledger.methods.inventory.Years;

/** The pools of one site in t C/ha: at step 0 when they open, and then at the end of each reported year. */
final class Trajectory {
    static final int ACTIVE = 0;
    static final int SLOW = 1;
    static final int PASSIVE = 2;
    static final int POOLS = 3;

    private final double[] stocks;

    Trajectory(Years years) {
        this.stocks = new double[(years.count() + 1) * POOLS];
    }

    void set(int step, double active, double slow, double passive) {
        stocks[step * POOLS + ACTIVE] = active;
        stocks[step * POOLS + SLOW] = slow;
        stocks[step * POOLS + PASSIVE] = passive;
    }

    double pool(int step, int pool) {
        return stocks[step * POOLS + pool];
    }

    /** Equation 5.0A: adds each year's change on an area, in t C, unless a missing factor leaves it unknown. */
    void addChanges(double hectares, double[] changes) {
        double before = total(0);
        for (int year = 0; year < changes.length; year++) {
            double after = total(year + 1);
            double change = (after - before) * hectares;
            if (!Double.isNaN(change)) {
                changes[year] += change;
            }
            before = after;
        }
    }

    private double total(int step) {
        return pool(step, ACTIVE) + pool(step, SLOW) + pool(step, PASSIVE);
    }
}
