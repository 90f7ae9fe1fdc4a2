package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.landledger.methods.amount.Amount;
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
    private final List<LandSystem> systems = new ArrayList<>();

    /** By category and year; a category's years are made when land first is in it. */
    private final BySystem<double[][]> hectares = new BySystem<>(this::meet);

    AreaTally(Years years) {
        this.years = years;
    }

    private double[][] meet(LandSystem system) {
        systems.add(system);
        double[][] byCategory = new double[Category.ALL.size()][];
        Arrays.fill(byCategory, NONE);
        return byCategory;
    }

    void add(Category category, LandSystem system, double area, int firstYear, int lastYear) {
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

    /** By category, system and year. */
    List<Extent> extents(LandRecords records) {
        List<Extent> extents = new ArrayList<>();
        systems.sort(Comparator.comparing(LandSystem::name));
        for (Category category : Category.ALL) {
            for (LandSystem system : systems) {
                double[] series = hectares.of(system)[category.index()];
                for (int i = 0; i < series.length; i++) {
                    int year = years.first() + i;
                    if (series[i] > 0) {
                        Amount area = Amount.landArea(
                                series[i], () -> "area of " + system, () -> records.rowsOf(system, year));
                        extents.add(new Extent(year, category, system, area));
                    }
                }
            }
        }
        return extents;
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
