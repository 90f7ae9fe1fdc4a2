package org.landledger.methods.site;

import java.util.Arrays;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.site.WeatherEffects.Yearly;

/**
 * Runs a model's sites with some arrays of factor values, the lanes, on which alone the results depend. All lanes go
 * through a site-year together, so that what they share is done once. It makes no object for a site-year. Not for
 * several threads.
 */
final class Kernel {
    private final SiteModel model;
    private final Sites sites;
    private final SiteYears rows;
    private final Spells spells;
    private final double[][] values;
    private final Parameters[] parametersOfSet;
    private final WeatherEffects[] effectsOfSet;

    /** Of the site in hand: one for each lane if they depend on factors, or else one for all. */
    private final SiteInputs[] inputs;

    private final Pools pools;
    private final Parameters meanParameters;
    private final double[] meanTFac;
    private final double[] meanWFac;

    /** Looks at the pools when they open, at step 0, and after each reported year. */
    @FunctionalInterface
    private interface Observer {
        void see(int step);
    }

    Kernel(SiteModel model, double[][] values, Memo memo) {
        this.model = model;
        this.sites = model.sites();
        this.rows = model.siteYears();
        this.spells = model.spells();
        this.values = values;
        this.parametersOfSet = model.parameterSets().stream()
                .map(set -> Parameters.of(set, values))
                .toArray(Parameters[]::new);
        this.effectsOfSet = Arrays.stream(parametersOfSet)
                .map(set -> memo.of(WeatherEffects.Under.of(set)))
                .toArray(WeatherEffects[]::new);
        this.inputs = new SiteInputs[model.inputs().needFactors() ? values.length : 1];
        Arrays.setAll(inputs, lane -> new SiteInputs(rows.mostYears()));
        this.pools = new Pools(values.length);
        this.meanParameters = new Parameters(values.length);
        this.meanTFac = new double[values.length];
        this.meanWFac = new double[values.length];
    }

    /** Equation 5.0A, in t C, by lane, index of land use and index of year. */
    double[][][] changes() {
        int uses = LandUse.values().length;
        int years = model.years().count();
        double[][][] sums = new double[uses][years][values.length];
        double[][] ofSite = new double[1 + years][values.length];
        for (int site = 0; site < sites.count(); site++) {
            double hectares = sites.hectares(site);
            follow(site, step -> pools.change(hectares, ofSite[step]));
            add(ofSite, sums[sites.use(site).index()]);
        }
        double[][][] byLane = new double[values.length][uses][years];
        for (int use = 0; use < uses; use++) {
            for (int year = 0; year < years; year++) {
                for (int lane = 0; lane < values.length; lane++) {
                    byLane[lane][use][year] = sums[use][year][lane];
                }
            }
        }
        return byLane;
    }

    /** A change that a missing factor leaves unknown is passed over. All later ones are then unknown too. */
    private static void add(double[][] byStep, double[][] byYear) {
        boolean allKnown = Lanes.areKnown(byStep[byYear.length]);
        for (int year = 0; year < byYear.length; year++) {
            if (allKnown) {
                Lanes.add(byYear[year], byStep[1 + year]);
            } else {
                Lanes.addKnown(byYear[year], byStep[1 + year]);
            }
        }
    }

    /** Fills in a site's pools in the first lane, from when they open to the last year. */
    void follow(int site, Trajectory trajectory) {
        follow(site, step -> trajectory.set(step, pools));
    }

    /** Whether anything decays in a site's run-in, in the first lane. */
    boolean decaysInRunIn(int site) {
        for (int row = rows.start(site); row < rows.reported(site); row++) {
            if (weather(site, spells.at(site, row)).tFac(rows.year(row))[0] != 0) {
                return true;
            }
        }
        return false;
    }

    private void follow(int site, Observer observer) {
        for (int lane = 0; lane < inputs.length; lane++) {
            model.inputs().fill(inputs[lane], site, values[lane]);
        }
        if (sites.hasPools(site)) {
            for (int pool = 0; pool < Trajectory.POOLS; pool++) {
                pools.setStock(pool, sites.givenPool(site, pool));
            }
        } else {
            runIn(site);
        }
        observer.see(0);
        int row = rows.reported(site);
        for (int spell = spells.at(site, row); row < rows.end(site); spell++) {
            advance(site, spell, row, observer);
            row = spells.end(spell);
        }
    }

    /** Moves the pools from a reported row to the end of its spell. */
    private void advance(int site, int spell, int from, Observer observer) {
        Yearly weather = weather(site, spell);
        pools.setParameters(parametersOfSet[spells.set(spell)], sites.sand(site));
        int start = rows.start(site);
        int reported = rows.reported(site);
        int firstYear = model.years().first();
        for (int row = from, end = spells.end(spell); row < end; row++) {
            int year = firstYear + row - reported;
            setInput(row - start);
            pools.step(weather.tFac(year), weather.wFac(year, rows.irrigated(row)));
            observer.see(row - reported + 1);
        }
    }

    /** Opens the pools at the steady state of the means over the run-in. */
    private void runIn(int site) {
        int from = rows.start(site);
        int to = rows.reported(site);
        int first = spells.first(site);
        Arrays.fill(meanTFac, 0);
        Arrays.fill(meanWFac, 0);
        for (int row = from, spell = first; row < to; spell++) {
            Yearly weather = weather(site, spell);
            for (int end = Math.min(to, spells.end(spell)); row < end; row++) {
                int year = model.years().first() - to + row;
                Lanes.add(meanTFac, weather.tFac(year));
                Lanes.add(meanWFac, weather.wFac(year, rows.irrigated(row)));
            }
        }
        Lanes.divide(meanTFac, to - from);
        Lanes.divide(meanWFac, to - from);
        pools.setParameters(
                spells.end(first) >= to ? parametersOfSet[spells.set(first)] : meanParameters(site), sites.sand(site));
        setInput(inputs[0].runIn());
        pools.settle(meanTFac, meanWFac);
    }

    private Parameters meanParameters(int site) {
        meanParameters.clear();
        for (int row = rows.start(site); row < rows.reported(site); row++) {
            meanParameters.add(parametersOfSet[spells.set(spells.at(site, row))]);
        }
        meanParameters.divide(rows.reported(site) - rows.start(site));
        return meanParameters;
    }

    private void setInput(int year) {
        if (inputs.length < values.length) {
            pools.setInput(inputs[0], year);
            return;
        }
        for (int lane = 0; lane < inputs.length; lane++) {
            pools.setInput(inputs[lane], year, lane);
        }
    }

    private Yearly weather(int site, int spell) {
        return effectsOfSet[spells.set(spell)].of(sites.weather(site));
    }
}
