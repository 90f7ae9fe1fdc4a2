package org.landledger.methods.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a table. Reading, checking, storing, editing and exporting all follow from it.
 *
 * @param help one line on what the table is for
 */
public record TableSpec(String name, String help, Cut cut, Rows rows, Further further, List<ColumnSpec> columns) {
    /** What a row's key and place mean. */
    public enum Rows {
        /** A repeated key is refused. */
        UNIQUE,
        /** Rows that share a key add up, and are edited as one group. */
        ADD_UP,
        /** A repeated key is refused, and the rows keep the order in which they were given. */
        ORDERED
    }

    /** What columns beyond the declared ones mean. */
    public enum Further {
        /** They are refused. */
        NONE,
        /** They describe the row, and can serve as factor keys. */
        ATTRIBUTES,
        /** They are part of the row's key. */
        KEYS,
        /** Each is named for a year, and holds the system seen in that year. */
        YEARS
    }

    public TableSpec {
        columns = List.copyOf(columns);
    }

    public static TableSpec of(String name, String help, Cut cut, Rows rows, Further further, ColumnSpec... columns) {
        return new TableSpec(name, help, cut, rows, further, List.of(columns));
    }

    /** The declared or further column of that name, if the table can have one. */
    public Optional<ColumnSpec> column(String column) {
        for (ColumnSpec declared : columns) {
            if (declared.name().equals(column)) {
                return Optional.of(declared);
            }
        }
        return switch (further) {
            case NONE -> Optional.empty();
            case ATTRIBUTES ->
                Optional.of(ColumnSpec.value(column, Domain.TEXT, "An attribute of your own.")
                        .optional());
            case KEYS ->
                Optional.of(ColumnSpec.key(column, Domain.TEXT, "Blank for any; a|b for either.")
                        .optional());
            case YEARS ->
                isYear(column)
                        ? Optional.of(
                                ColumnSpec.value(column, new Domain.Reference("systems"), "The system seen that year.")
                                        .optional())
                        : Optional.empty();
        };
    }

    private static boolean isYear(String column) {
        int year = 0;
        for (int i = 0; i < column.length(); i++) {
            char digit = column.charAt(i);
            if (digit < '0' || digit > '9') {
                return false;
            }
            year = 10 * year + (digit - '0');
        }
        return column.length() == 4 && Domain.YEAR.holds(year);
    }

    public boolean declares(String column) {
        return place(column) < columns.size();
    }

    /** Whether a declared or further column of that name is part of the key. */
    boolean isKey(String column) {
        int place = place(column);
        return place < columns.size() ? columns.get(place).key() : further == Further.KEYS;
    }

    /** Further columns share the place after the declared ones. */
    private int place(String column) {
        int place = 0;
        while (place < columns.size() && !columns.get(place).name().equals(column)) {
            place++;
        }
        return place;
    }

    public List<String> columnNames() {
        return columns.stream().map(ColumnSpec::name).toList();
    }

    /** The declared columns in their order, then the further ones by name. */
    public Comparator<String> columnOrder() {
        return (a, b) -> {
            int order = Integer.compare(place(a), place(b));
            return order != 0 ? order : a.compareTo(b);
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableSpec spec && name.equals(spec.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
