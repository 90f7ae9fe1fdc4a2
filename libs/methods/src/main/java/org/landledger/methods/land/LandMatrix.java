package org.landledger.methods.land;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Series;
import org.landledger.methods.figure.Source;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** The land that moved between the six uses in one year, in hectares, as in CRT Table 4.1. */
public final class LandMatrix {
    /** What is left of a difference of large areas below this share of them is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Figures figures;
    private final int year;

    private LandMatrix(Figures figures, int year) {
        this.figures = figures;
        this.year = year;
    }

    /** The matrix of a reported year. */
    public static LandMatrix of(Figures figures, int year) {
        return new LandMatrix(figures, year);
    }

    /** Enters each year's conversions or, with areas alone, the net change of each use. */
    static void enter(Land land, StratumJob job) {
        for (Change change : land.changes()) {
            if (change.isConversion()) {
                job.sheet()
                        .add(
                                change.year(),
                                converted(change.from().use(), change.to().use()),
                                land.area(change));
            }
        }
        if (land.records() instanceof AreaSeries areas) {
            for (LandSystem system : areas.systems()) {
                job.years().stream()
                        .forEach(year -> job.sheet()
                                .add(
                                        year,
                                        unexplained(system.use()),
                                        area(areas, system, year).minus(area(areas, system, year - 1))));
            }
        }
    }

    private static Amount area(AreaSeries areas, LandSystem system, int year) {
        return Amount.landArea(
                areas.hectares(system, year),
                () -> "area of " + system + " in " + year,
                () -> areas.rowsOf(system, year));
    }

    /** The part tells the origins apart, since all land converted to wetlands has one category. */
    private static Line converted(LandUse from, LandUse to) {
        return new Line(Category.of(from, to), Source.LAND, Quantity.CONVERTED_AREA, from.id());
    }

    private static Line unexplained(LandUse use) {
        return Line.of(Category.remaining(use), Source.LAND, Quantity.NET_AREA_CHANGE);
    }

    /** Whether some land has areas alone (Approach 1). It counts as unchanged, so a row may miss its initial area. */
    public boolean hasAreasAlone() {
        return has(Quantity.NET_AREA_CHANGE);
    }

    /** False if no conversion can be seen in any year, because the land has areas alone. */
    public boolean hasTransitions() {
        return has(Quantity.CONVERTED_AREA) || !hasAreasAlone();
    }

    /** The land that went from one use to another in the year; for the same use, the land that stayed in it. */
    public double hectares(LandUse from, LandUse to) {
        return from == to ? less(finalArea(to), gained(to)) : value(converted(from, to));
    }

    /** The area at the end of the year before. */
    public double initialArea(LandUse use) {
        return less(finalArea(use), netChange(use));
    }

    /** The area at the end of the year. */
    public double finalArea(LandUse use) {
        return area(category -> category.use().equals(Optional.of(use)));
    }

    /** The part of the final area that is still reported as converted to the use, whenever it was converted. */
    public double convertedArea(LandUse use) {
        return area(category -> category.use().equals(Optional.of(use)) && !category.isRemaining());
    }

    private double area(Predicate<Category> wanted) {
        return figures.lines().keySet().stream()
                .filter(line -> line.quantity() == Quantity.AREA && wanted.test(line.category()))
                .mapToDouble(this::value)
                .sum();
    }

    /** The final area less the initial area. */
    public double netChange(LandUse use) {
        double lost = Arrays.stream(LandUse.values())
                .mapToDouble(to -> value(converted(use, to)))
                .sum();
        return gained(use) - lost + value(unexplained(use));
    }

    private double gained(LandUse use) {
        return Arrays.stream(LandUse.values())
                .mapToDouble(from -> value(converted(from, use)))
                .sum();
    }

    private static double less(double area, double part) {
        return area - part > ROUNDING * area ? area - part : 0;
    }

    private boolean has(Quantity quantity) {
        return figures.lines().keySet().stream().anyMatch(line -> line.quantity() == quantity);
    }

    private double value(Line line) {
        Series series = figures.lines().get(line);
        int index = figures.years().index(year);
        return series != null && series.has(index) ? series.value(index) : 0;
    }
}
