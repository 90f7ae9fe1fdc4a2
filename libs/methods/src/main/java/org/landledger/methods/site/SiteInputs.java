package org.landledger.methods.site;

/**
 * The carbon input of one site in each of its years, counted from its first, with the terms of Equation 5.0G that need
 * no parameter. Filled anew for each site.
 */
final class SiteInputs {
    private final double[] carbon;
    private final double[] lignin;
    private final double[] nitrogen;
    private final double[] beta;
    private final double[] structural;

    /** The place after the last year holds the means of the run-in. */
    SiteInputs(int mostYears) {
        this.carbon = new double[mostYears + 1];
        this.lignin = new double[mostYears + 1];
        this.nitrogen = new double[mostYears + 1];
        this.beta = new double[mostYears + 1];
        this.structural = new double[mostYears + 1];
    }

    void set(int year, double tonnes, double ligninShare, double nitrogenShare) {
        carbon[year] = tonnes;
        lignin[year] = ligninShare;
        nitrogen[year] = nitrogenShare;
        beta[year] = Equations.beta(tonnes, ligninShare, nitrogenShare);
        structural[year] = Equations.structural(tonnes, ligninShare, beta[year]);
    }

    void averageRunIn(int years) {
        double tonnes = 0;
        double ligninShares = 0;
        double nitrogenShares = 0;
        for (int year = 0; year < years; year++) {
            tonnes += carbon[year];
            ligninShares += lignin[year];
            nitrogenShares += nitrogen[year];
        }
        set(runIn(), tonnes / years, ligninShares / years, nitrogenShares / years);
    }

    /** Stands for a year with the means of the run-in. */
    int runIn() {
        return carbon.length - 1;
    }

    double ligninCarbon(int year) {
        return carbon[year] * lignin[year];
    }

    double beta(int year) {
        return beta[year];
    }

    double structural(int year) {
        return structural[year];
    }
}
