package org.landledger.methods.site;

import java.util.List;
import java.util.stream.IntStream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.inventory.LandUse;

/** One site's pools as amounts. They have the kernel's values, and each is opened only when it is asked for. */
final class SiteExplanation {
    private static final List<String> NAMES = List.of("active", "slow", "passive");
    private static final List<String> EQUATIONS = List.of("Equation 5.0B", "Equation 5.0C", "Equation 5.0D");
    private static final String STOCK = "t C/ha";

    private final SiteModel model;
    private final int site;
    private final Trajectory pools;
    private final Basis[] bases;

    private SiteExplanation(SiteModel model, Kernel kernel, int site) {
        this.model = model;
        this.site = site;
        this.pools = new Trajectory(model.years());
        this.bases = model.bases(site);
        kernel.follow(site, pools);
    }

    /** The change on each site of a land use in a reported year. */
    static List<Amount> terms(SiteModel model, LandUse use, int year) {
        Kernel kernel = model.kernel();
        int step = model.years().index(year) + 1;
        return model.sites()
                .in(use)
                .mapToObj(site -> new SiteExplanation(model, kernel, site).change(step))
                .toList();
    }

    private Amount change(int step) {
        return total(step)
                .minus(total(step - 1))
                .named(() -> "change of a hectare in " + year(step), STOCK, "Equation 5.0A")
                .times(Amount.activity(model.sites().row(site), "area_ha", "ha"))
                .named(() -> "site " + model.sites().name(site), "t C", "Equation 5.0A");
    }

    private Amount total(int step) {
        return Amount.sum(IntStream.range(0, Trajectory.POOLS)
                        .mapToObj(pool -> pool(step, pool))
                        .toList())
                .named(() -> "soil carbon at the end of " + year(step), STOCK, "Equation 5.0A");
    }

    private Amount pool(int step, int pool) {
        if (step == 0 && model.sites().hasPools(site)) {
            return Amount.input(model.sites().row(site), Sites.POOLS.get(pool), STOCK);
        }
        return Amount.tally(
                        pools.pool(step, pool), bases[step], () -> List.of(step == 0 ? runIn(pool) : moved(step, pool)))
                .named(() -> NAMES.get(pool) + " pool at the end of " + year(step), STOCK, EQUATIONS.get(pool));
    }

    private Amount moved(int step, int pool) {
        Conditions year = Conditions.of(model, site, model.siteYears().reported(site) + step - 1);
        return Amount.formula(
                        "a + min(1, c) x (b / c - a)",
                        x -> Equations.step(x[0], x[1], x[2]),
                        pool(step - 1, pool),
                        year.inflow(pool),
                        decay(year, pool))
                .named(() -> "a year's step toward the steady state", STOCK, EQUATIONS.get(pool));
    }

    private Amount runIn(int pool) {
        Conditions mean = Conditions.ofRunIn(
                IntStream.range(model.siteYears().start(site), model.siteYears().reported(site))
                        .mapToObj(row -> Conditions.of(model, site, row))
                        .toList());
        return Amount.formula("a / b", x -> Equations.steadyState(x[0], x[1]), mean.inflow(pool), decay(mean, pool))
                .named(() -> "steady state of the run-in", STOCK, EQUATIONS.get(pool));
    }

    private static Amount decay(Conditions conditions, int pool) {
        return conditions
                .decay(pool)
                .named(() -> "decay rate of the " + NAMES.get(pool) + " pool", "1/yr", EQUATIONS.get(pool));
    }

    private int year(int step) {
        return model.years().first() - 1 + step;
    }
}
