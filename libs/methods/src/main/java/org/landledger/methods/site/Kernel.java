package org.landledger.methods.site;

import static org.landledger.methods.site.Trajectory.ACTIVE;
import static org.landledger.methods.site.Trajectory.PASSIVE;
import static org.landledger.methods.site.Trajectory.SLOW;

import java.util.Arrays;
import java.util.List;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.site.WeatherEffects.Choice;
import org.landledger.methods.site.WeatherEffects.Yearly;

/**
 * Runs a model's sites with some arrays of factor values, the lanes, on which alone the results depend. A site goes
 * through all lanes before the next is read, so that what they share is done once. It makes no object for a site-year.
 * Not for several threads.
 */
final class Kernel {
    private static final int PARAMETERS = Parameter.values().length;

    private final SiteModel model;
    private final Sites sites;
    private final SiteYears rows;
    private final Spells spells;
    private final double[][] values;
    private final Lanes[] lanesOfSet;
    private final SiteInputs input;
    /** That of the site in hand, under each of its spells. */
    private final Yearly[] weatherOfSpell;

    Kernel(SiteModel model, double[][] values, Memo memo) {
        this.model = model;
        this.sites = model.sites();
        this.rows = model.siteYears();
        this.spells = model.spells();
        this.values = values;
        this.lanesOfSet = model.parameterSets().stream()
                .map(set -> new Lanes(set, values, memo))
                .toArray(Lanes[]::new);
        this.input = new SiteInputs(rows.mostYears());
        this.weatherOfSpell = new Yearly[rows.mostYears()];
    }

    /** Equation 5.0A, in t C, by lane, index of land use and index of year. */
    double[][][] changes() {
        double[][][] changes =
                new double[values.length][LandUse.values().length][model.years().count()];
        Trajectory pools = new Trajectory(model.years());
        for (int site = 0; site < sites.count(); site++) {
            take(site);
            for (int lane = 0; lane < values.length; lane++) {
                if (lane > 0 && model.inputs().needFactors()) {
                    model.inputs().fill(input, site, values[lane]);
                }
                follow(site, lane, pools);
                pools.addChanges(
                        sites.hectares(site), changes[lane][sites.use(site).index()]);
            }
        }
        return changes;
    }

    /** Equations 5.0B to 5.0D, in the first lane: fills in a site's pools from when they open to the last year. */
    void follow(int site, Trajectory pools) {
        take(site);
        follow(site, 0, pools);
    }

    /** Whether anything decays in a site's run-in, in the first lane. */
    boolean decaysInRunIn(int site) {
        for (int row = rows.start(site); row < rows.reported(site); row++) {
            if (lanes(spells.at(site, row)).effects.of(sites.weather(site)).tFac(0, rows.year(row)) != 0) {
                return true;
            }
        }
        return false;
    }

    private void take(int site) {
        model.inputs().fill(input, site, values[0]);
        int first = spells.first(site);
        for (int spell = first; spell < spells.first(site + 1); spell++) {
            weatherOfSpell[spell - first] = lanes(spell).effects.of(sites.weather(site));
        }
    }

    private void follow(int site, int lane, Trajectory pools) {
        if (sites.hasPools(site)) {
            pools.set(0, sites.givenPool(site, ACTIVE), sites.givenPool(site, SLOW), sites.givenPool(site, PASSIVE));
        } else {
            runIn(site, lane, pools);
        }
        int row = rows.reported(site);
        for (int spell = spells.at(site, row); row < rows.end(site); spell++) {
            advance(site, lane, spell, row, pools);
            row = spells.end(spell);
        }
    }

    /** Moves the pools from a reported row to the end of its spell. */
    private void advance(int site, int lane, int spell, int from, Trajectory pools) {
        Parameters p = lanes(spell).parameters[lane];
        int choice = lanes(spell).choices[lane];
        Yearly weather = weatherOfSpell[spell - spells.first(site)];
        double sand = sites.sand(site);
        int reported = rows.reported(site);
        int runIn = reported - rows.start(site);
        int firstYear = model.years().first();
        int step = from - reported;
        double active = pools.pool(step, ACTIVE);
        double slow = pools.pool(step, SLOW);
        double passive = pools.pool(step, PASSIVE);
        Flows flows = new Flows();
        for (int end = spells.end(spell) - reported; step < end; step++) {
            double tFac = weather.tFac(choice, firstYear + step);
            double wFac = weather.wFac(choice, firstYear + step, rows.irrigated(reported + step));
            flows.setInflows(p, sand, input, runIn + step);
            flows.setDecay(p, sand, tFac, wFac);
            active = Equations.step(active, flows.toActive, flows.activeDecay);
            slow = Equations.step(slow, flows.toSlow, flows.slowDecay);
            passive = Equations.step(passive, flows.toPassive, flows.passiveDecay);
            pools.set(step + 1, active, slow, passive);
        }
    }

    /** Opens the pools at the steady state of the means over the run-in. */
    private void runIn(int site, int lane, Trajectory pools) {
        int from = rows.start(site);
        int to = rows.reported(site);
        int first = spells.first(site);
        double tFac = 0;
        double wFac = 0;
        for (int row = from, spell = first; row < to; spell++) {
            Yearly weather = weatherOfSpell[spell - first];
            int choice = lanes(spell).choices[lane];
            for (int end = Math.min(to, spells.end(spell)); row < end; row++) {
                int year = model.years().first() - to + row;
                tFac += weather.tFac(choice, year);
                wFac += weather.wFac(choice, year, rows.irrigated(row));
            }
        }
        Parameters p = spells.end(first) >= to ? lanes(first).parameters[lane] : meanParameters(site, lane);
        Flows flows = new Flows();
        flows.setInflows(p, sites.sand(site), input, input.runIn());
        flows.setDecay(p, sites.sand(site), tFac / (to - from), wFac / (to - from));
        pools.set(
                0,
                Equations.steadyState(flows.toActive, flows.activeDecay),
                Equations.steadyState(flows.toSlow, flows.slowDecay),
                Equations.steadyState(flows.toPassive, flows.passiveDecay));
    }

    private Parameters meanParameters(int site, int lane) {
        int years = rows.reported(site) - rows.start(site);
        double[] sums = new double[PARAMETERS];
        for (int row = rows.start(site); row < rows.reported(site); row++) {
            double[] ofYear = lanes(spells.at(site, row)).byIndex[lane];
            for (int i = 0; i < PARAMETERS; i++) {
                sums[i] += ofYear[i];
            }
        }
        for (int i = 0; i < PARAMETERS; i++) {
            sums[i] /= years;
        }
        return Parameters.of(sums);
    }

    private Lanes lanes(int spell) {
        return lanesOfSet[spells.set(spell)];
    }

    /** One set of parameters in each lane. */
    private static final class Lanes {
        final double[][] byIndex;
        final Parameters[] parameters;
        final WeatherEffects effects;
        /** Each lane's place among the choices of the effects. */
        final int[] choices;

        Lanes(ParameterSet set, double[][] values, Memo memo) {
            this.byIndex = Arrays.stream(values).map(set::values).toArray(double[][]::new);
            this.parameters = Arrays.stream(byIndex).map(Parameters::of).toArray(Parameters[]::new);
            List<Choice> all = Arrays.stream(parameters).map(Choice::of).toList();
            List<Choice> distinct = all.stream().distinct().toList();
            this.effects = memo.of(new WeatherEffects.Under(distinct));
            this.choices = all.stream().mapToInt(distinct::indexOf).toArray();
        }
    }

    /** What enters each pool in a year in t C/ha, and the rate at which each decays. Filled anew for every year. */
    private static final class Flows {
        double toActive;
        double toSlow;
        double toPassive;
        double activeDecay;
        double slowDecay;
        double passiveDecay;

        void setInflows(Parameters p, double sand, SiteInputs input, int year) {
            double f4 = Equations.f4(p.f5(), sand);
            double ligninToSlow = input.ligninToSlow(year, p);
            toActive = Equations.alpha(input.toActive(year, p), ligninToSlow, f4, p.f5(), p.f6(), p.f7(), p.f8());
            toSlow = Equations.slowInflow(ligninToSlow, toActive, f4);
            toPassive = Equations.passiveInflow(toActive, p.f5(), toSlow, p.f6());
        }

        void setDecay(Parameters p, double sand, double tFac, double wFac) {
            activeDecay = Equations.activeDecay(p.kActive(), tFac, wFac, sand, p.tillFac());
            slowDecay = Equations.slowDecay(p.kSlow(), tFac, wFac, p.tillFac());
            passiveDecay = Equations.passiveDecay(p.kPassive(), tFac, wFac);
        }
    }
}
