package org.landledger.methods.figure;

import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.Category;

/**
 * Names a series of figures.
 *
 * @param part a subdivision that the reporting tables ask for, such as gains and losses; blank if there is none
 */
public record Line(Category category, Source source, Quantity quantity, String part) implements Comparable<Line> {

    public static Line of(Category category, Source source, Quantity quantity) {
        return new Line(category, source, quantity, "");
    }

    public static Line carbon(Category category, Source pool) {
        return of(category, pool, Quantity.CARBON_CHANGE);
    }

    public Line in(String subdivision) {
        return new Line(category, source, quantity, subdivision);
    }

    public Line as(Quantity other) {
        return new Line(category, source, other, part);
    }

    /** The line that this is a part of. */
    public Line whole() {
        return in("");
    }

    @Override
    public int compareTo(Line other) {
        if (category != other.category) {
            return category.compareTo(other.category);
        }
        if (source != other.source) {
            return source.compareTo(other.source);
        }
        return quantity != other.quantity ? quantity.compareTo(other.quantity) : part.compareTo(other.part);
    }

    // Written out, since those that a record is given are slow until they are compiled, and every term needs them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line
                && category == line.category
                && source == line.source
                && quantity == line.quantity
                && part.equals(line.part);
    }

    @Override
    public int hashCode() {
        return ((category.index() * 31 + source.hashCode()) * 31 + quantity.hashCode()) * 31 + part.hashCode();
    }
}
