package org.landledger.methods.land;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.stratum.BySystem;
import org.landledger.methods.stratum.LandSystem;

/** Follows the land only to add up its area, by category, system and year. */
final class AreaTally implements Follower<AreaTally.Nothing> {
    enum Nothing {
        CARRIED
    }

    private static final double[] NONE = {};

    private final Years years;
    private final NavigableMap<String, double[][]> byName = new TreeMap<>();

    /** By category and year; a category's years are made when land first is in it. */
    private final BySystem<double[][]> hectares = new BySystem<>(this::meet);

    private AreaTally(Years years) {
        this.years = years;
    }

    private double[][] meet(LandSystem system) {

        double[][] byCategory = new double[Category.ALL.size()][];
        Arrays.fill(byCategory, NONE);
        byName.put(system.name(), byCategory);
        return byCategory;
    }

    private void add(Category category, LandSystem system, double area, int firstYear, int lastYear) {
        if (firstYear > lastYear) {
            return;
        }
        double[][] byCategory = hectares.of(system);
        if (byCategory[category.index()].length == 0) {
            byCategory[category.index()] = new double[years.count()];
        }
        double[] series = byCategory[category.index()];
        for (int i = years.index(firstYear), last = years.index(lastYear); i <= last; i++) {
            series[i] += area;
        }
    }

    /** Of land whose changes are known. */
    static Hectares of(History history, Years years) {
        AreaTally tally = new AreaTally(years);
        history.walk(tally);
        return new Hectares(tally.byName);
    }

    /** Of land with areas alone, all of which counts as remaining in its use. */
    static Hectares of(AreaSeries areas, Years years) {
        AreaTally tally = new AreaTally(years);
        for (LandSystem system : areas.systems()) {
            years.stream()
                    .forEach(year -> tally.add(
                            Category.remaining(system.use()), system, areas.hectares(system, year), year, year));
        }
        return new Hectares(tally.byName);
    }

    @Override
    public void hold(Cohort<Nothing> cohort, double area, int firstYear, int lastYear) {
        LandSystem system = cohort.system();
        add(cohort.category(firstYear), system, area, firstYear, Math.min(lastYear, cohort.convertedUntil()));
        add(Category.remaining(system.use()), system, area, Math.max(firstYear, cohort.convertedUntil() + 1), lastYear);
    }

    @Override
    public Nothing open(LandSystem system) {
        return Nothing.CARRIED;
    }

    @Override
    public Nothing leave(Cohort<Nothing> cohort, int year) {
        return Nothing.CARRIED;
    }

    @Override
    public Nothing enter(Nothing left, LandSystem from, LandSystem to, int year) {
        return left;
    }

    @Override
    public boolean isSameCourse(Nothing a, Nothing b) {
        return true;
    }

    @Override
    public Nothing merge(Nothing a, double hectaresOfA, Nothing b, double hectaresOfB) {
        return a;
    }

    @Override
    public boolean isAtRest(Cohort<Nothing> cohort, int year) {
        return true;
    }
}
