package org.landledger.methods.biomass;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Source;
import org.landledger.methods.finding.Check;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.ClearingTables;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.land.Change;
import org.landledger.methods.land.Extent;
import org.landledger.methods.land.History;
import org.landledger.methods.land.Land;
import org.landledger.methods.stock.CarbonPool;
import org.landledger.methods.stock.MeasuredStocks;
import org.landledger.methods.stratum.BySystem;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** Equations 2.15, 2.16 and 2.23: what is cleared and what grows in the year in which land changes its system. */
public final class Conversions {
    public static final String GAINS = CarbonPool.GAINS;
    public static final String LOSSES = CarbonPool.LOSSES;

    private static final List<CarbonPool> POOLS = List.of(CarbonPool.values());
    private static final List<CarbonPool> DEAD_POOLS = List.of(CarbonPool.LITTER, CarbonPool.DEAD_WOOD);
    private static final Gap FOREST_LAND =
            Gap.beyondScope("Biomass and dead organic matter on forest land are outside Chapters 5 and 6.");

    private final StratumJob job;
    private final MeasuredStocks measured;
    private final Stocks stocks;
    private final Regrowth regrowth;
    private final ClearingRules rules;
    private final Fates fates;
    private final BySystem<BySystem<Turn>> turns = new BySystem<>(from -> new BySystem<>(to -> new Turn(from, to)));

    /** What all changes between two systems share. A stock is looked up only once it is needed, since that uses its row. */
    private final class Turn {
        final LandSystem from;
        final LandSystem to;
        final Category category;
        final Optional<ClearingRule> rule;
        final boolean regrows;
        private @Nullable Map<CarbonPool, Amount> usualStocks;
        private @Nullable Amount firstGrowth;

        Turn(LandSystem from, LandSystem to) {
            this.from = from;
            this.to = to;
            this.category = Category.of(from.use(), to.use());
            this.rule = rules.of(from, to);
            this.regrows = regrowth.has(to, CarbonPool.mainOf(to));
        }

        /** Land loses what has grown on it, and the system's usual stock of each pool that no curve follows. */
        Map<CarbonPool, Amount> lost(Map<CarbonPool, Amount> grown) {
            if (!grown.isEmpty()) {
                return withUsualStocks(grown);
            }
            if (usualStocks == null) {
                usualStocks = withUsualStocks(grown);
            }
            return usualStocks;
        }

        private Map<CarbonPool, Amount> withUsualStocks(Map<CarbonPool, Amount> grown) {
            Map<CarbonPool, Amount> held = new EnumMap<>(CarbonPool.class);
            held.putAll(grown);
            held.computeIfAbsent(CarbonPool.mainOf(from), unused -> stocks.biomassBefore(from, category));
            for (CarbonPool pool : DEAD_POOLS) {
                if (from.use() != to.use() && !held.containsKey(pool)) {
                    stocks.deadMatter(pool.source(), from, category).ifPresent(stock -> held.put(pool, stock));
                }
            }
            return held;
        }

        Amount firstGrowth() {
            if (firstGrowth == null) {
                firstGrowth = stocks.biomassAfter(to, category);
            }
            return firstGrowth;
        }
    }

    private Conversions(StratumJob job, Land land, MeasuredStocks measured) {
        this.job = job;
        this.measured = measured;
        this.stocks = new Stocks(job.factors());
        this.regrowth = new Regrowth(job, land);
        this.rules = new ClearingRules(job);
        this.fates = new Fates(job);
    }

    /** Leaves out the growth of the pools that are measured. */
    public static void estimate(StratumJob job, Optional<Land> land, MeasuredStocks measured) {
        land.ifPresent(known -> new Conversions(job, known, measured).estimate(known));
        if (land.filter(known -> known.records() instanceof History).isEmpty()) {
            Stream.of(ClearingTables.CLEARING, ClearingTables.REGROWTH)
                    .flatMap(table -> job.rows(table).stream().limit(1))
                    .forEach(
                            row -> job.findings()
                                    .add(
                                            row.warning(
                                                    Check.UNUSED,
                                                    "stratum",
                                                    "this stratum's rows are not used, since no change of its land is known. Give it transitions or parcels.")));
        }
    }

    private void estimate(Land land) {
        if (land.records() instanceof History history) {
            for (Change change : history.changes()) {
                if (change.year() <= job.years().last() && clears(change.from(), change.to())) {
                    follow(change, land);
                }
            }
            regrowth.estimate(measured);
            SharedGrowth.review(
                    job,
                    land,
                    extent -> measured.covers(extent.year(), extent.category(), CarbonPool.WOODY)
                            ? 0
                            : regrowth.hectares(extent, CarbonPool.WOODY));
            rules.review();
            fates.report();
        }
        land.extents().stream()
                .filter(extent -> extent.system().use() == LandUse.FOREST)
                .forEach(this::leaveOut);
    }

    /** Within a land use, only a perennial crop that is given up is cleared. */
    static boolean clears(LandSystem from, LandSystem to) {
        boolean sameCrop = to.isPerennial()
                && to.context().get("crop").equals(from.context().get("crop"));
        return from.use() != to.use() || (from.isPerennial() && !sameCrop);
    }

    private void follow(Change change, Land land) {
        Turn turn = turns.of(change.from()).of(change.to());
        Category category = turn.category;
        Optional<ClearingRule> rule = turn.rule;
        boolean growthIsKnown =
                measured.covers(change.year(), category, CarbonPool.mainOf(change.to())) || turn.regrows;
        boolean isForest = change.to().use() == LandUse.FOREST;
        boolean isReported = job.years().contains(change.year());
        if (!change.isConversion() && measured.covers(change.year(), category, CarbonPool.WOODY)) {
            return;
        }
        if (rule.isPresent()) {
            // What was cleared before the first year may still be decaying.
            if (isReported || rule.get().decay().lastsUntil(job.years().first() - change.year())) {
                cleared(change, turn, land)
                        .forEach(part -> new Disturbance(job, part, rule.get(), measured, fates).estimate());
            }
        } else if (isReported && (growthIsKnown || !isForest)) {
            cleared(change, turn, land).forEach(this::loseAtOnce);
        }
        if (isReported && change.isConversion() && !growthIsKnown && !isForest) {
            job.sheet()
                    .add(
                            change.year(),
                            Line.carbon(category, Source.BIOMASS).in(GAINS),
                            land.area(change)
                                    .times(turn.firstGrowth())
                                    .named(
                                            () -> "grown on " + change.from() + " to " + change.to(),
                                            "t C",
                                            "Equations 2.15 and 2.16"));
        }
    }

    private List<Cleared> cleared(Change change, Turn turn, Land land) {
        List<Regrowth.Portion> parts = regrowth.parts(change, land.area(change));
        List<Cleared> cleared = new ArrayList<>(parts.size());
        for (Regrowth.Portion part : parts) {
            cleared.add(new Cleared(change, turn.category, part.area(), turn.lost(part.grown())));
        }
        return cleared;
    }

    private void loseAtOnce(Cleared land) {
        for (CarbonPool pool : POOLS) {
            Amount stock = land.stocks().get(pool);
            if (stock != null) {
                Amount loss = Amount.formula("-a x b", x -> -x[0] * x[1], land.area(), stock)
                        .named(
                                () -> "cleared from " + land,
                                "t C",
                                pool.isLiving() ? "Equation 2.16" : "Equation 2.23");
                job.sheet().add(land.change().year(), pool.line(land.category(), false), loss);
            }
        }
    }

    private void leaveOut(Extent forest) {
        for (CarbonPool pool : List.of(CarbonPool.WOODY, CarbonPool.LITTER, CarbonPool.DEAD_WOOD)) {
            if (!measured.covers(forest.year(), forest.category(), pool) && !regrowth.covers(forest, pool)) {
                job.sheet()
                        .add(
                                forest.year(),
                                Line.carbon(forest.category(), pool.source()),
                                Amount.missing(forest.system().name(), FOREST_LAND));
            }
        }
    }
}
