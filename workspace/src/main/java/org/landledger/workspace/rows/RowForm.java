package org.landledger.workspace.rows;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.TableSpec;

/**
 * The fields for the rows of one key. The first row has them all; each other row of a group that adds up has those
 * outside the key.
 *
 * @param spare the fields for one more row of the group; empty if the table has no groups
 */
public record RowForm(List<List<Input>> rows, List<Input> spare, Inputs inputs) {
    private static final Pattern FIELD = Pattern.compile("row(\\d{1,3})\\.(.+)");
    /** The server takes 256 fields in one form. */
    private static final int MOST_CELLS = 240;

    /**
     * Empty if the group is too large for a form.
     *
     * @param further columns to offer besides the declared ones and those of the rows
     * @param invalid the columns that a refusal names
     */
    static Optional<RowForm> of(
            Inputs inputs, TableSpec table, List<Map<String, String>> rows, Set<String> further, Set<String> invalid) {
        Set<String> names = new TreeSet<>(further);
        rows.forEach(row -> names.addAll(row.keySet()));
        List<ColumnSpec> columns = inOrder(table, names).stream()
                .flatMap(name -> table.column(name).stream())
                .toList();
        List<ColumnSpec> values = columns.stream()
                .filter(column -> !column.key())
                .map(ColumnSpec::optional)
                .toList();
        if (columns.size() + rows.size() * values.size() > MOST_CELLS) {
            return Optional.empty();
        }
        List<List<Input>> fields = IntStream.range(0, rows.size())
                .mapToObj(index -> fields(inputs, index, index == 0 ? columns : values, rows.get(index), invalid))
                .toList();
        boolean addsUp = table.rows() == TableSpec.Rows.ADD_UP;
        return Optional.of(new RowForm(
                fields, addsUp ? fields(inputs, rows.size(), values, Map.of(), Set.of()) : List.of(), inputs));
    }

    /** The declared columns and the given ones: keys first, and the note last. */
    static List<String> inOrder(TableSpec table, Set<String> further) {
        return Stream.concat(table.columnNames().stream(), further.stream())
                .distinct()
                .sorted(Comparator.comparingInt(name -> RowKey.isKey(table, name) ? 0 : name.equals("note") ? 2 : 1))
                .toList();
    }

    /** The rows that were typed, never none. A row of a group whose own fields are all blank is left out. */
    static List<Map<String, String>> read(TableSpec table, Map<String, String> fields) {
        NavigableMap<Integer, Map<String, String>> typed = new TreeMap<>();
        Map<String, String> key = new LinkedHashMap<>();
        fields.forEach((name, text) -> {
            Matcher field = FIELD.matcher(name);
            if (field.matches() && !text.isBlank()) {
                Map<String, String> cells = RowKey.isKey(table, field.group(2))
                        ? key
                        : typed.computeIfAbsent(Integer.parseInt(field.group(1)), unused -> new LinkedHashMap<>());
                cells.put(field.group(2), text.strip().replace("\r\n", "\n"));
            }
        });
        typed.values().forEach(row -> row.putAll(key));
        return typed.isEmpty() ? List.of(key) : List.copyOf(typed.values());
    }

    static String fieldName(int row, String column) {
        return "row" + row + "." + column;
    }

    private static List<Input> fields(
            Inputs inputs, int index, List<ColumnSpec> columns, Map<String, String> row, Set<String> invalid) {
        return columns.stream()
                .map(column ->
                        inputs.cell(fieldName(index, column.name()), column, row, invalid.contains(column.name())))
                .toList();
    }
}
