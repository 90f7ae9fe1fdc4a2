package org.landledger.workspace.results;

import org.jspecify.annotations.Nullable;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.Digits;

/**
 * A sum of estimates in one year.
 *
 * @param value null if nothing could be estimated
 * @param notation the keys of its terms, such as {@code NE}
 */
public record Total(String group, int year, @Nullable Double value, String notation) {
    /** NaN if there is none. */
    public double amount() {
        return value == null ? Double.NaN : value;
    }

    public boolean isPartial() {
        return notation.contains("NE");
    }

    /** A number, starred if a part of it is not estimated; or else its notation keys. */
    public Cell cell(Unit unit) {
        return value == null
                ? Cell.number(Double.NaN, notation.isEmpty() ? Digits.NONE : notation)
                        .styled("muted")
                : Cell.number(value / unit.size(), unit.of(value) + (isPartial() ? "*" : ""));
    }
}
