package org.landledger.methods.biomass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.biomass.StandFollower.Place;
import org.landledger.methods.biomass.StandFollower.Stand;
import org.landledger.methods.finding.Check;
import org.landledger.methods.inventory.ClearingTables;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.land.Change;
import org.landledger.methods.land.Extent;
import org.landledger.methods.land.History;
import org.landledger.methods.land.Land;
import org.landledger.methods.land.LandRecords;
import org.landledger.methods.stock.CarbonPool;
import org.landledger.methods.stock.MeasuredStocks;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** Sections 5.3.1.1, 6.3.1.1 and 6.3.2.1: after a change, each cohort builds up its pools along national curves. */
final class Regrowth {
    /** The share of an area that is lost to rounding when cohorts are added up. */
    private static final double ROUNDING = 1e-9;

    private final StratumJob job;
    private final LandRecords records;
    private final NavigableMap<String, Map<CarbonPool, GrowthCurve>> curves = new TreeMap<>();
    private final StandFollower stands;

    /**
     * A part of the land of a change.
     *
     * @param grown in t C/ha, for the pools that followed a curve
     */
    record Portion(Amount area, Map<CarbonPool, Amount> grown) {}

    Regrowth(StratumJob job, Land land) {
        this.job = job;
        this.records = land.records();
        for (Row row : job.rows(ClearingTables.REGROWTH)) {
            curves.computeIfAbsent(row.text("system"), unused -> new EnumMap<>(CarbonPool.class))
                    .computeIfAbsent(CarbonPool.of(row), unused -> new GrowthCurve(new TreeMap<>()))
                    .points()
                    .put(row.whole("age"), row);
        }
        this.stands = new StandFollower(this::nameOfCurves);
        if (!curves.isEmpty() && records instanceof History history) {
            history.walk(stands);
        }
    }

    private Optional<String> nameOfCurves(LandSystem system) {
        return Stream.of(system.name(), system.use().id())
                .filter(curves::containsKey)
                .findFirst();
    }

    private Map<CarbonPool, GrowthCurve> named(String name) {
        return requireNonNull(curves.get(name));
    }

    boolean has(LandSystem system, CarbonPool pool) {
        return nameOfCurves(system)
                .filter(name -> named(name).containsKey(pool))
                .isPresent();
    }

    /** Whether all of some land follows a curve of the pool. */
    boolean covers(Extent land, CarbonPool pool) {
        return hectares(land, pool) >= land.area().value() * (1 - ROUNDING);
    }

    /** How much of some land follows a curve of the pool. */
    double hectares(Extent land, CarbonPool pool) {
        if (curves.isEmpty()) {
            return 0;
        }
        return stands
                .standing()
                .getOrDefault(new Place(land.year(), land.category(), land.system()), Map.of())
                .entrySet()
                .stream()
                .filter(stand -> named(stand.getKey().curves()).containsKey(pool))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** The land of a change: that of each stand, and the rest. */
    List<Portion> parts(Change change, Amount area) {
        if (curves.isEmpty()) {
            return List.of(new Portion(area, Map.of()));
        }
        List<Portion> parts = new ArrayList<>();
        stands.cleared(change).forEach((stand, hectares) -> {
            Map<CarbonPool, Amount> grown = new EnumMap<>(CarbonPool.class);
            named(stand.curves()).forEach((pool, curve) -> grown.put(pool, curve.stock(change.year() - stand.since())));
            parts.add(new Portion(area(stand, hectares, change.from(), change.year()), grown));
        });
        Amount rest = parts.isEmpty()
                ? area
                : area.minus(Amount.sum(parts.stream().map(Portion::area).toList()));
        if (rest.value() > area.value() * ROUNDING) {
            parts.add(new Portion(rest, Map.of()));
        }
        return parts;
    }

    void estimate(MeasuredStocks measured) {
        Set<GrowthCurve> used = Collections.newSetFromMap(new IdentityHashMap<>());
        stands.standing()
                .forEach((place, byStand) -> byStand.forEach((stand, hectares) -> named(stand.curves())
                        .forEach((pool, curve) -> {
                            if (!measured.covers(place.year(), place.category(), pool)) {
                                used.add(curve);
                                grow(
                                        place,
                                        pool,
                                        area(stand, hectares, place.system(), place.year()),
                                        curve.growth(place.year() - stand.since() + 1));
                            }
                        })));
        curves.values().stream()
                .flatMap(byPool -> byPool.values().stream())
                .filter(curve -> !used.contains(curve))
                .forEach(
                        curve -> job.findings()
                                .add(
                                        curve.points()
                                                .firstEntry()
                                                .getValue()
                                                .warning(
                                                        Check.UNUSED,
                                                        "system",
                                                        "this curve is not used: no land has been converted to it, or its pool is measured. Check the name, or remove its rows.")));
    }

    private void grow(Place place, CarbonPool pool, Amount area, Amount growth) {
        job.sheet()
                .add(
                        place.year(),
                        pool.line(place.category(), growth.value() >= 0),
                        area.times(growth)
                                .named(
                                        () -> "regrowth of " + pool.id() + " on " + place.system(),
                                        "t C",
                                        pool.isLiving() ? "Equation 2.15" : "Equation 2.23")
                                .atTier(2));
    }

    private Amount area(Stand stand, double hectares, LandSystem system, int year) {
        return Amount.landArea(
                hectares,
                () -> "area of " + system + " that has grown since " + stand.since(),
                () -> records.rowsOf(system, year));
    }
}
