package org.landledger.methods.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a table. Reading, checking, storing, editing and exporting all follow from it.
 *
 * @param help one line on what the table is for
 */
public record TableSpec(String name, String help, Cut cut, Rows rows, Further further, List<ColumnSpec> columns) {
    private static final Pattern YEAR = Pattern.compile("19\\d\\d|20\\d\\d|2100");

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
                Optional.of(column)
                        .filter(YEAR.asMatchPredicate())
                        .map(year -> ColumnSpec.value(
                                        year, new Domain.Reference("systems"), "The system seen that year.")
                                .optional());
        };
    }

    public boolean declares(String column) {
        return columns.stream().anyMatch(declared -> declared.name().equals(column));
    }

    public List<String> columnNames() {
        return columns.stream().map(ColumnSpec::name).toList();
    }

    /** The declared columns in their order, then the further ones by name. */
    public Comparator<String> columnOrder() {
        List<String> declared = columnNames();
        return Comparator.<String>comparingInt(
                        column -> declared.contains(column) ? declared.indexOf(column) : declared.size())
                .thenComparing(Comparator.naturalOrder());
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
