package org.landledger.methods.site;

import java.util.List;
import java.util.Optional;
import org.landledger.methods.activity.ActivityRows;
import org.landledger.methods.amount.Addition;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.land.Land;
import org.landledger.methods.stratum.StratumJob;

/** Enters the change of mineral soil on a stratum's sites, in place of Equation 2.25 for the land that remains in their use. */
public final class SteadyState {
    private final StratumJob job;
    private final SiteModel model;
    private final LandUse use;
    private final Category category;
    private final Amount area;

    private SteadyState(StratumJob job, SiteModel model, LandUse use) {
        this.job = job;
        this.model = model;
        this.use = use;
        this.category = Category.remaining(use);
        Sites sites = model.sites();
        Addition hectares = new Addition();
        sites.in(use).forEach(site -> hectares.add(sites.hectares(site), Basis.NONE));
        this.area = Amount.landArea(
                hectares.value(),
                () -> "area of the " + use.id() + " sites",
                () -> sites.in(use).mapToObj(sites::row));
    }

    public static void estimate(StratumJob job, Optional<Land> land) {
        SiteModel.of(job).filter(model -> canOpen(model, job.findings())).ifPresent(model -> {
            double[][] changes = model.changes(model.values());
            SiteTotals totals = new SiteTotals(model, job);
            for (LandUse use : LandUse.values()) {
                if (model.sites().in(use).findAny().isPresent()) {
                    SteadyState sites = new SteadyState(job, model, use);
                    List<Amount> yearly = sites.tallies(changes[use.index()], totals);
                    land.ifPresentOrElse(known -> sites.standFor(known, yearly), () -> sites.standAlone(yearly));
                }
            }
            if (job.settings().is(Setting.SITE_POOLS, "yes")) {
                job.annex(SitePools.of(model, job.stratum().name()));
            }
        });
    }

    /** Where nothing decays in a whole run-in, there is no steady state to start from. */
    private static boolean canOpen(SiteModel model, Findings findings) {
        Kernel kernel = model.kernel();
        Sites sites = model.sites();
        for (int site = 0; site < sites.count(); site++) {
            if (!sites.hasPools(site) && !kernel.decaysInRunIn(site)) {
                findings.add(
                        sites.row(site)
                                .error(
                                        "weather",
                                        "every month of the run-in is at or above t_max, so nothing decays. Check that temperatures are in degrees Celsius, or give the pools."));
            }
        }
        return !findings.hasErrors();
    }

    private List<Amount> tallies(double[] changes, SiteTotals totals) {
        Years years = job.years();
        Basis[] bases = model.bases(use);
        return years.stream()
                .mapToObj(year -> Amount.tally(
                                changes[years.index(year)],
                                bases[years.index(year)],
                                () -> SiteExplanation.terms(model, use, year),
                                totals.of(use, year))
                        .named(() -> "change on the " + use.id() + " sites", "t C", "Equation 5.0A"))
                .toList();
    }

    /** With no land tables, the sites are the land. */
    private void standAlone(List<Amount> yearly) {
        job.years().stream().forEach(year -> {
            job.sheet().add(year, Line.of(category, Source.LAND, Quantity.AREA).in("mineral"), area);
            enter(year, yearly.get(job.years().index(year)));
        });
    }

    /** The sites are a sample, whose mean holds for the category's whole area. */
    private void standFor(Land land, List<Amount> yearly) {
        Row first = model.sites().row(model.sites().in(use).findFirst().orElseThrow());
        if (area.value() == 0) {
            job.findings()
                    .add(
                            first.error(
                                    "area_ha",
                                    "the " + use.id()
                                            + " sites of this stratum have no area, so they have no mean. Give each the area that it stands for."));
            return;
        }
        double largest = 0;
        for (int year = job.years().first(); year <= job.years().last(); year++) {
            Optional<Amount> hectares = land.area(year, category);
            if (hectares.isPresent()) {
                Amount mean =
                        yearly.get(job.years().index(year)).dividedBy(area).named("mean change of the sites", "t C/ha");
                enter(
                        year,
                        mean.times(hectares.get())
                                .named(
                                        () -> "steady-state model, on all of " + category.code(),
                                        "t C",
                                        "Equation 5.0A"));
                largest = Math.max(largest, hectares.get().value());
            }
        }
        if (largest == 0) {
            job.findings()
                    .add(first.warning(
                            Check.UNUSED,
                            "land_use",
                            "the land tables give this stratum no " + category.code() + ", so its " + use.id()
                                    + " sites count for nothing. Check their stratum and land use."));
        } else if (ActivityRows.exceeds(area.value(), largest)) {
            job.findings()
                    .add(first.warning(
                                    Check.AREA_FIT,
                                    "area_ha",
                                    "the " + use.id() + " sites cover " + Wording.number(area.value())
                                            + " ha, but the stratum has at most " + Wording.number(largest) + " ha of "
                                            + category.code()
                                            + ", for which their mean is used. Check their areas and stratum.")
                            .under(Check.AREA_FIT, job.stratum().name() + " " + category.code() + " sites"));
        }
    }

    private void enter(int year, Amount change) {
        job.sheet().replace(year, category, Source.MINERAL_SOIL);
        job.sheet().add(year, Line.carbon(category, Source.MINERAL_SOIL), withoutBedrock(change));
    }

    private Amount withoutBedrock(Amount change) {
        Row stratum = job.stratum().row();
        return stratum == null || !stratum.has("bedrock_share")
                ? change
                : change.times(Amount.ONE.minus(Amount.input(stratum, "bedrock_share", "fraction")))
                        .named("change without exposed bedrock", "t C");
    }
}
