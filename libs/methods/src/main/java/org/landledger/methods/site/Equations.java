package org.landledger.methods.site;

/** The arithmetic of the steady-state model, which the kernel and the explanations share. Carbon is in t C/ha. */
final class Equations {
    static final int MONTHS = 12;
    static final double IRRIGATED_WATER_EFFECT = 0.775;
    static final double WETTEST = 1.25;

    private Equations() {}

    /** Equation 5.0E: the effect of a month's temperature on decay, which is 1 at the optimum. */
    static double temperatureEffect(double temperature, double tMax, double tOpt) {
        double x = Math.max(0, (tMax - temperature) / (tMax - tOpt));
        return StrictMath.pow(x, 0.2) * StrictMath.exp(0.076 * (1 - StrictMath.pow(x, 2.63)));
    }

    /** Equation 5.0F: a month's precipitation as a share of what could evaporate. */
    static double wetness(double precipitation, double pet) {
        return pet == 0 ? WETTEST : Math.min(WETTEST, precipitation / pet);
    }

    /** Equation 5.0F: the effect of water on decay in a month without irrigation. */
    static double waterEffect(double wetness, double wS) {
        return 0.2129 + wS * wetness - 0.2413 * wetness * wetness;
    }

    /** Equation 5.0F: the year's effect of water, from the mean over its months. */
    static double waterFactor(double meanEffect) {
        return 1.5 * meanEffect;
    }

    /** Equation 5.0G: the metabolic part of the input. Its bounds keep woody inputs from giving negative flows. */
    static double beta(double carbon, double lignin, double nitrogen) {
        double share = nitrogen == 0 ? 0 : 0.85 - 0.018 * lignin / nitrogen;
        return carbon * (share < 0 ? 0 : share > 1 - lignin ? 1 - lignin : share);
    }

    /** Equation 5.0C: the share of what decays in the active pool that goes to the slow pool. */
    static double f4(double f5, double sand) {
        return 1 - f5 - (0.17 + 0.68 * sand);
    }

    /** Equation 5.0C: the lignin that goes straight to the slow pool. */
    static double ligninToSlow(double ligninCarbon, double f3) {
        return ligninCarbon * f3;
    }

    /** Equation 5.0G: the part of the input that is neither metabolic nor lignin. */
    static double structural(double carbon, double lignin, double beta) {
        return carbon * (1 - lignin) - beta;
    }

    /** Equation 5.0G: the metabolic and the structural carbon that go straight to the active pool. */
    static double inputToActive(double beta, double structural, double f1, double f2) {
        return beta * f1 + structural * f2;
    }

    /** Equation 5.0G: the share of the lignin in the slow pool that comes on to the active pool. */
    static double ligninReturned(double f6, double f7, double f8) {
        return f7 + f6 * f8;
    }

    /** Equation 5.0G: the share of what leaves the active pool that never comes back to it. */
    static double notReturned(double f4, double f5, double f6, double f7, double f8) {
        return 1 - f4 * f7 - f5 * f8 - f4 * f6 * f8;
    }

    /** Equation 5.0G: all that enters the active pool, with what comes back from the other two. */
    static double alpha(double inputToActive, double ligninToSlow, double ligninReturned, double notReturned) {
        return (inputToActive + ligninToSlow * ligninReturned) / notReturned;
    }

    /** Equation 5.0C. */
    static double slowInflow(double ligninToSlow, double alpha, double f4) {
        return ligninToSlow + alpha * f4;
    }

    /** Equation 5.0D. */
    static double passiveInflow(double alpha, double f5, double slowInflow, double f6) {
        return alpha * f5 + slowInflow * f6;
    }

    /** Equation 5.0B, before the weather. */
    static double activeRate(double kActive, double sand, double tillFac) {
        return kActive * (0.25 + 0.75 * sand) * tillFac;
    }

    /** Equation 5.0C, before the weather. The passive pool's rate is k_passive itself. */
    static double slowRate(double kSlow, double tillFac) {
        return kSlow * tillFac;
    }

    /** Equations 5.0B to 5.0D: a pool's decay, a year. */
    static double decay(double rate, double tFac, double wFac) {
        return rate * tFac * wFac;
    }

    /** Equations 5.0B to 5.0D: the stock at which decay equals inflow. Its rate is never capped. */
    static double steadyState(double inflow, double decay) {
        return inflow / decay;
    }

    /** Equations 5.0B to 5.0D: a pool moves min(1, decay) of the way to its steady state. So written, it needs no branch, and decay may be 0. */
    static double step(double pool, double inflow, double decay) {
        double atLeastOne = Math.max(1, decay);
        return (pool * (atLeastOne - decay) + inflow) / atLeastOne;
    }

    /** Equation 5.0H: the dry matter that a hectare's harvest leaves above ground. */
    static double aboveGround(double dryYield, double residueRatio, double removed, double burnt, double combustion) {
        return dryYield * residueRatio * (1 - removed - burnt * combustion);
    }

    /** Equation 5.0H: the dry matter that a hectare's harvest leaves below ground. */
    static double belowGround(double dryYield, double residueRatio, double rootShoot) {
        return dryYield * (1 + residueRatio) * rootShoot;
    }

    /** Equation 5.0H: the carbon in a crop's residues, for each hectare of the site. */
    static double residueCarbon(double above, double below, double carbonShare, double areaShare, double renewalYears) {
        return (above + below) * carbonShare * areaShare / renewalYears;
    }

    /** Equation 5.0H: the carbon in manure, from its nitrogen in kg/ha. */
    static double manureCarbon(double nitrogen, double carbonToNitrogen) {
        return nitrogen * carbonToNitrogen / 1000;
    }

    /** Lignin or nitrogen of a mixed input, from the sum of each part's carbon times its content. */
    static double weighted(double carbonTimesContent, double carbon) {
        return carbon == 0 ? 0 : carbonTimesContent / carbon;
    }
}
