package org.landledger.methods.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.stratum.StratumJob;

/**
 * The sites of a stratum, checked and with all factors looked up, ready to be run with any values of those factors.
 * Several threads may run it at once.
 */
public final class SiteModel {
    /** For runs with the values that factor rows give, which the jobs of all strata have in common. */
    private static final Memo AS_GIVEN = new Memo();

    private final Years years;
    private final Sites sites;
    private final SiteYears siteYears;
    private final CarbonInputs inputs;
    private final List<ParameterSet> parameterSets = new ArrayList<>();
    private final Spells spells;
    private final List<Amount> factors;

    private SiteModel(Sites sites, SiteYears siteYears, StratumJob job) {
        FactorSlots slots = new FactorSlots(job.factors());
        this.years = job.years();
        this.sites = sites;
        this.siteYears = siteYears;
        this.inputs = new CarbonInputs(sites, siteYears, slots, job);
        this.spells = new Spells(sites.count());
        lookUpParameters(slots, job);
        this.factors = slots.amounts();
    }

    /** The stratum's model, unless it has no sites or they are at fault. */
    public static Optional<SiteModel> of(StratumJob job) {
        Optional<Sites> sites = job.part(SiteTables.SITES).map(part -> new Sites(part, job));
        return sites.map(known -> new SiteYears(known, job))
                .filter(siteYears -> !job.findings().hasErrors())
                .map(siteYears -> new SiteModel(sites.orElseThrow(), siteYears, job))
                .filter(model -> !job.findings().hasErrors());
    }

    private void lookUpParameters(FactorSlots slots, StratumJob job) {
        RowLookup<Integer> lookup = new RowLookup<>(
                job, sites, siteYears.table(), List.of(Factor.STEADY_STATE), Set.of("land_use", "tillage"), context -> {
                    ParameterSet set = new ParameterSet(withTillage(context), slots);
                    set.check(job.findings());
                    parameterSets.add(set);
                    return parameterSets.size() - 1;
                });
        for (int site = 0; site < sites.count(); site++) {
            for (int row = siteYears.start(site); row < siteYears.end(site); ) {
                int set = lookup.of(site, row);
                parameterSets.get(set).checkSand(sites.sand(site), job.findings());
                row = lookup.endOfRun(row, siteYears.end(site));
                spells.add(site, row, set);
            }
        }
    }

    /** A site's tillage is its management. */
    private static Context withTillage(Context context) {
        boolean isCropland = context.get("land_use").equals(LandUse.CROPLAND.id());
        Context filled = context.withDefault("tillage", isCropland ? "full_tillage" : "no_till");
        return filled.with("management", filled.get("tillage"));
    }

    /** The factors that it uses, each row once. One that is missing has no value. */
    public List<Amount> factors() {
        return factors;
    }

    /**
     * Equation 5.0A: the change of carbon on all sites in t C, by index of land use and of year. A site that lacks a
     * factor is left out from then on.
     *
     * @param values one for each of {@link #factors()}
     */
    public double[][] changes(double[] values) {
        return new Kernel(this, new double[][] {values}, AS_GIVEN).changes()[0];
    }

    /** The same for several arrays of values, which takes less time than one after another. */
    public double[][][] changes(double[][] values, Memo memo) {
        return new Kernel(this, values, memo).changes();
    }

    /** A kernel with the values that the factor rows give. */
    Kernel kernel() {
        return new Kernel(this, new double[][] {values()}, AS_GIVEN);
    }

    /** The values of its factors, as their rows give them. */
    double[] values() {
        return factors.stream().mapToDouble(Amount::value).toArray();
    }

    /** What a site's pools rest on: when they open, and then at the end of each reported year. */
    Basis[] bases(int site) {
        Basis[] bases = new Basis[years.count() + 1];
        Basis basis = Basis.tier(2);
        bases[0] = basis;
        for (int row = siteYears.start(site), spell = spells.first(site); row < siteYears.end(site); spell++) {
            basis = basis.times(parameterSets.get(spells.set(spell)).basis());
            for (; row < spells.end(spell); row++) {
                basis = basis.times(inputs.basis(row));
                bases[Math.max(0, row - siteYears.reported(site) + 1)] = basis;
            }
        }
        return bases;
    }

    /** What the change on all sites of a land use rests on, in each reported year. */
    Basis[] bases(LandUse use) {
        boolean allAlike = !inputs.needFactors()
                && parameterSets.stream().map(ParameterSet::basis).distinct().count() == 1;
        Basis[] bases = new Basis[years.count()];
        Arrays.fill(bases, Basis.NONE);
        for (int site : sites.in(use).limit(allAlike ? 1 : sites.count()).toArray()) {
            Basis[] ofSite = bases(site);
            for (int i = 0; i < bases.length; i++) {
                bases[i] = bases[i].plus(ofSite[i + 1]);
            }
        }
        return bases;
    }

    Years years() {
        return years;
    }

    Sites sites() {
        return sites;
    }

    SiteYears siteYears() {
        return siteYears;
    }

    CarbonInputs inputs() {
        return inputs;
    }

    List<ParameterSet> parameterSets() {
        return parameterSets;
    }

    Spells spells() {
        return spells;
    }

    ParameterSet parametersOf(int site, int row) {
        return parameterSets.get(spells.set(spells.at(site, row)));
    }
}
