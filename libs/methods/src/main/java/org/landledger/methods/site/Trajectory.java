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

    void set(int step, Pools pools) {
        for (int pool = 0; pool < POOLS; pool++) {
            stocks[step * POOLS + pool] = pools.stock(pool);
        }
    }

    double pool(int step, int pool) {
        return stocks[step * POOLS + pool];
    }
}
