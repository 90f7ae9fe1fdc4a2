package org.landledger.methods.site;

import java.util.Arrays;

/**
 * The three pools of one site, in each lane of a {@link Kernel}, in t C/ha. Every loop is short, has no branch, and
 * reads all its arrays at one index: only such a loop is compiled to work on several lanes in one instruction. A single
 * lane goes around the busy loops, which would else be compiled as if they always ended at once.
 */
final class Pools {
    private final int lanes;
    private final double[] active;
    private final double[] slow;
    private final double[] passive;
    private final double[] totals;

    // The flows of a year.
    private final double[] ligninToSlow;
    private final double[] toActive;
    private final double[] toSlow;
    private final double[] toPassive;

    // What holds for as long as a site keeps its parameters.
    private final double[] f4;
    private final double[] ligninReturned;
    private final double[] notReturned;
    private final double[] activeRate;
    private final double[] slowRate;
    private double[] passiveRate = {};
    private double[] f1 = {};
    private double[] f2 = {};
    private double[] f3 = {};
    private double[] f5 = {};
    private double[] f6 = {};

    Pools(int lanes) {
        this.lanes = lanes;
        this.active = new double[lanes];
        this.slow = new double[lanes];
        this.passive = new double[lanes];
        this.totals = new double[lanes];

        this.ligninToSlow = new double[lanes];
        this.toActive = new double[lanes];
        this.toSlow = new double[lanes];
        this.toPassive = new double[lanes];
        this.f4 = new double[lanes];
        this.ligninReturned = new double[lanes];
        this.notReturned = new double[lanes];
        this.activeRate = new double[lanes];
        this.slowRate = new double[lanes];
    }

    /** In the first lane. */
    double stock(int pool) {
        return stocks(pool)[0];
    }

    void setStock(int pool, double stock) {
        Arrays.fill(stocks(pool), stock);
    }

    private double[] stocks(int pool) {
        return pool == Trajectory.ACTIVE ? active : pool == Trajectory.SLOW ? slow : passive;
    }

    void setParameters(Parameters p, double sand) {
        f1 = p.get(Parameter.F1);
        f2 = p.get(Parameter.F2);
        f3 = p.get(Parameter.F3);
        f5 = p.get(Parameter.F5);
        f6 = p.get(Parameter.F6);
        passiveRate = p.get(Parameter.K_PASSIVE);
        double[] f7 = p.get(Parameter.F7);
        double[] f8 = p.get(Parameter.F8);
        double[] kActive = p.get(Parameter.K_ACTIVE);
        double[] kSlow = p.get(Parameter.K_SLOW);
        double[] tillFac = p.get(Parameter.TILL_FAC);
        for (int lane = 0; lane < lanes; lane++) {
            f4[lane] = Equations.f4(f5[lane], sand);
            ligninReturned[lane] = Equations.ligninReturned(f6[lane], f7[lane], f8[lane]);
            notReturned[lane] = Equations.notReturned(f4[lane], f5[lane], f6[lane], f7[lane], f8[lane]);
            activeRate[lane] = Equations.activeRate(kActive[lane], sand, tillFac[lane]);
            slowRate[lane] = Equations.slowRate(kSlow[lane], tillFac[lane]);
        }
    }

    /** Takes a year's carbon input for all lanes. */
    void setInput(SiteInputs input, int year) {
        double beta = input.beta(year);
        double structural = input.structural(year);
        double lignin = input.ligninCarbon(year);
        for (int lane = 0; lane < lanes; lane++) {
            setInput(beta, structural, lignin, lane);
        }
    }

    /** The same for one lane. */
    void setInput(SiteInputs input, int year, int lane) {
        setInput(input.beta(year), input.structural(year), input.ligninCarbon(year), lane);
    }

    private void setInput(double beta, double structural, double lignin, int lane) {
        double toSlow = Equations.ligninToSlow(lignin, f3[lane]);
        toActive[lane] = Equations.alpha(
                Equations.inputToActive(beta, structural, f1[lane], f2[lane]),
                toSlow,
                ligninReturned[lane],
                notReturned[lane]);
        ligninToSlow[lane] = toSlow;
    }

    /** Opens the pools at the steady state under the input and this weather. */
    void settle(double[] tFac, double[] wFac) {
        passOn();
        settle(active, toActive, activeRate, tFac, wFac);
        settle(slow, toSlow, slowRate, tFac, wFac);
        settle(passive, toPassive, passiveRate, tFac, wFac);
    }

    private void settle(double[] stock, double[] inflow, double[] rate, double[] tFac, double[] wFac) {
        for (int lane = 0; lane < lanes; lane++) {
            stock[lane] = Equations.steadyState(inflow[lane], Equations.decay(rate[lane], tFac[lane], wFac[lane]));
        }
    }

    /** Equations 5.0B to 5.0D: moves the pools on by a year with the input and this weather. */
    void step(double[] tFac, double[] wFac) {
        passOn();
        step(active, toActive, activeRate, tFac, wFac);
        step(slow, toSlow, slowRate, tFac, wFac);
        step(passive, toPassive, passiveRate, tFac, wFac);
    }

    private void step(double[] stock, double[] inflow, double[] rate, double[] tFac, double[] wFac) {
        if (lanes == 1) {
            step(stock, inflow, rate, tFac, wFac, 0);
            return;
        }
        for (int lane = 0; lane < lanes; lane++) {
            step(stock, inflow, rate, tFac, wFac, lane);
        }
    }

    private static void step(double[] stock, double[] inflow, double[] rate, double[] tFac, double[] wFac, int lane) {
        stock[lane] = Equations.step(stock[lane], inflow[lane], Equations.decay(rate[lane], tFac[lane], wFac[lane]));
    }

    /** What enters the slow and the passive pool follows from what enters the active one. */
    private void passOn() {
        if (lanes == 1) {
            passOn(0);
            return;
        }
        for (int lane = 0; lane < lanes; lane++) {
            passOn(lane);
        }
    }

    private void passOn(int lane) {
        double alpha = toActive[lane];
        double slow = Equations.slowInflow(ligninToSlow[lane], alpha, f4[lane]);
        toPassive[lane] = Equations.passiveInflow(alpha, f5[lane], slow, f6[lane]);
        toSlow[lane] = slow;
    }

    /** Equation 5.0A: fills in the change on an area since this was last asked, in t C. */
    void change(double hectares, double[] changes) {
        if (lanes == 1) {
            change(hectares, changes, 0);
            return;
        }
        for (int lane = 0; lane < lanes; lane++) {
            change(hectares, changes, lane);
        }
    }

    private void change(double hectares, double[] changes, int lane) {
        double total = active[lane] + slow[lane] + passive[lane];
        changes[lane] = (total - totals[lane]) * hectares;
        totals[lane] = total;
    }
}
