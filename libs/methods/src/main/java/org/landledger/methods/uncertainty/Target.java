package org.landledger.methods.uncertainty;

import java.util.Comparator;
import java.util.stream.Stream;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.inventory.Category;

/**
 * A figure or a subtotal.
 *
 * @param category a code, a parent code, {@link #TOTAL} or {@link #CROPLAND_AND_GRASSLAND}
 * @param source an id, or {@link #ALL}
 */
public record Target(int year, String category, String source, Quantity quantity) implements Comparable<Target> {
    public static final String TOTAL = "total";
    public static final String CROPLAND_AND_GRASSLAND = "cropland_and_grassland";
    public static final String ALL = "all";

    private static final Comparator<Target> ORDER = Comparator.comparingInt(Target::year)
            .thenComparing(Target::category)
            .thenComparing(Target::source)
            .thenComparing(Target::quantity);

    /** The codes of the figures and subtotals that a category counts in, its own included. */
    public static Stream<String> codesOf(Category category) {
        return Stream.concat(
                category.lineage().stream(),
                category.isCroplandOrGrassland() ? Stream.of(TOTAL, CROPLAND_AND_GRASSLAND) : Stream.of(TOTAL));
    }

    public Target in(int other) {
        return new Target(other, category, source, quantity);
    }

    @Override
    public int compareTo(Target other) {
        return ORDER.compare(this, other);
    }
}
