package org.landledger.methods.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of one kind, held by column. Immutable. A column that is absent reads as blank.
 *
 * <p>A table may know the line of its file that each row came from. Lines serve messages, and never affect a figure.
 */
public final class Table {
    private static final int[] NO_LINES = {};

    private final TableSpec spec;
    private final int size;
    private final NavigableMap<String, Column> columns;
    private final Map<String, Column> byName;
    private final int[] lines;

    private Table(TableSpec spec, int size, Map<String, ? extends Column> columns, int[] lines) {
        this(spec, size, lines, inOrder(spec, columns));
    }

    /** Takes the map over. */
    private Table(TableSpec spec, int size, int[] lines, NavigableMap<String, Column> columns) {
        this.spec = spec;
        this.size = size;
        this.lines = lines;
        this.columns = columns;
        this.byName = new HashMap<>(columns);
    }

    private static NavigableMap<String, Column> inOrder(TableSpec spec, Map<String, ? extends Column> columns) {
        NavigableMap<String, Column> ordered = new TreeMap<>(spec.columnOrder());
        ordered.putAll(columns);
        return ordered;
    }

    /** A table of the given columns, each of which must belong to it and have the right kind and length. */
    public static Table of(TableSpec spec, int size, Map<String, ? extends Column> columns) {
        columns.forEach((name, column) -> {
            boolean fits = spec.column(name)
                    .filter(c -> c.isNumeric() == (column instanceof NumberColumn))
                    .isPresent();
            if (!fits || column.size() != size) {
                throw new IllegalArgumentException("The column " + name + " does not fit the table " + spec);
            }
        });
        return new Table(spec, size, columns, NO_LINES);
    }

    public static Table empty(TableSpec spec) {
        return new Table(spec, 0, Map.of(), NO_LINES);
    }

    /** Starts a table with the given columns, to be filled row by row. */
    public static TableBuilder builder(TableSpec spec, String... columns) {
        return new TableBuilder(spec, List.of(columns));
    }

    /** The rows of all the tables, one after another, under the union of their columns. */
    public static Table concat(TableSpec spec, List<Table> tables) {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        Map<String, Column> all = new HashMap<>();
        tables.forEach(table -> table.columns.forEach((name, kind) -> all.computeIfAbsent(
                name,
                unused -> kind instanceof NumberColumn
                        ? NumberColumn.concat(
                                tables.stream().map(t -> t.numbers(name)).toList())
                        : TextColumn.concat(
                                tables.stream().map(t -> t.texts(name)).toList()))));
        int[] lines = new int[tables.stream().mapToInt(Table::size).sum()];
        int at = 0;
        for (Table table : tables) {
            System.arraycopy(table.lines, 0, lines, at, table.lines.length);
            at += table.size;
        }
        return new Table(spec, lines.length, all, lines);
    }

    /** The same rows, with the line that each came from, or 0. Takes the array over. */
    public Table withLines(int[] lineOfRow) {
        if (lineOfRow.length != size) {
            throw new IllegalArgumentException(lineOfRow.length + " lines for " + size + " rows");
        }
        return new Table(spec, size, lineOfRow, columns);
    }

    public TableSpec spec() {
        return spec;
    }

    public int size() {
        return size;
    }

    /** The columns that are present: the declared ones in their order, then the further ones by name. */
    public NavigableMap<String, Column> columns() {
        return Collections.unmodifiableNavigableMap(columns);
    }

    public TextColumn texts(String column) {
        return byName.get(column) instanceof TextColumn texts ? texts : absent(column, false, TextColumn::blank);
    }

    public NumberColumn numbers(String column) {
        return byName.get(column) instanceof NumberColumn numbers ? numbers : absent(column, true, NumberColumn::blank);
    }

    private <C extends Column> C absent(String column, boolean numeric, IntFunction<C> blank) {
        if (spec.column(column).filter(c -> c.isNumeric() == numeric).isEmpty()) {
            throw new IllegalArgumentException(spec + " has no " + (numeric ? "numbers" : "text") + " named " + column);
        }
        return blank.apply(size);
    }

    /** Any cell as text. For a few rows only: a loop over many should hold the column. */
    public String text(int row, String column) {
        Column cells = byName.get(column);
        return cells == null ? "" : cells.text(row);
    }

    /** The filled cells of a row, in column order. */
    public Map<String, String> cells(int row) {
        Map<String, String> cells = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            if (!column.isBlank(row)) {
                cells.put(name, column.text(row));
            }
        });
        return cells;
    }

    /** The line of its file that a row came from, or 0. */
    public int line(int row) {
        return lines.length == 0 ? 0 : lines[row];
    }

    /** A copy of the {@link #line} of every row. */
    public int[] lines() {
        return Arrays.copyOf(lines, size);
    }

    /** The key columns that are present. */
    public List<String> keyColumns() {
        return columns.keySet().stream().filter(spec::isKey).toList();
    }

    /** The row's filled key cells, as {@code year=2004, from=forest}. */
    public String key(int row) {
        return keyColumns().stream()
                .filter(name -> !text(row, name).isEmpty())
                .map(name -> name + "=" + text(row, name))
                .collect(Collectors.joining(", "));
    }

    /** Orders rows by their keys; 0 if they share one. */
    public IntBinaryOperator keyOrder() {
        Column[] keys = keys();
        return (a, b) -> RowSort.compare(keys, a, b);
    }

    /** Tells whether a row, other than the first, has the key of the row before it. Quicker than their order. */
    public IntPredicate repeatsKey() {
        Column[] keys = keys();
        return row -> RowSort.equal(keys, row - 1, row);
    }

    private Column[] keys() {
        return keyColumns().stream().map(byName::get).toArray(Column[]::new);
    }

    /** The given rows, in the given order. */
    public Table select(int[] rows) {
        NavigableMap<String, Column> selected = new TreeMap<>(columns);
        selected.replaceAll((name, column) -> column.select(rows));
        return new Table(spec, rows.length, linesOf(rows), selected);
    }

    private int[] linesOf(int[] rows) {
        int[] selected = new int[lines.length == 0 ? 0 : rows.length];
        for (int i = 0; i < selected.length; i++) {
            selected[i] = lines[rows[i]];
        }
        return selected;
    }

    public Table filter(IntPredicate keep) {
        return select(IntStream.range(0, size).filter(keep).toArray());
    }

    /**
     * The one form that all equal tables share: no blank columns, and rows sorted by key and then by their other cells,
     * unless their order means something.
     */
    public Table canonical() {
        return canonical(IntStream.range(0, size).toArray());
    }

    /** The canonical form of the given rows, which are sorted in place. */
    public Table canonical(int[] rows) {
        if (spec.rows() != TableSpec.Rows.ORDERED) {
            sort(rows);
        }
        return withoutBlankColumns(
                rows, name -> requireNonNull(byName.get(name)).select(rows));
    }

    /** The canonical form of each group of rows, on all processors. The groups are sorted in place. */
    public List<Table> canonical(List<int[]> groups) {
        if (spec.rows() != TableSpec.Rows.ORDERED) {
            groups.parallelStream().forEach(sorter(size)::sort);
        }
        // Column by column, since the rows of a group may lie all over the table and only a column fits in the cache.
        Map<String, List<Column>> selected = List.copyOf(columns.entrySet()).parallelStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        column -> groups.stream().map(column.getValue()::select).toList()));
        return IntStream.range(0, groups.size())
                .parallel()
                .mapToObj(group -> withoutBlankColumns(
                        groups.get(group),
                        name -> requireNonNull(selected.get(name)).get(group)))
                .toList();
    }

    private Table withoutBlankColumns(int[] rows, Function<String, Column> cellsOfRows) {
        NavigableMap<String, Column> selected = new TreeMap<>(columns);
        selected.replaceAll((name, column) -> cellsOfRows.apply(name));
        selected.values().removeIf(Column::isEmpty);
        return new Table(spec, rows.length, linesOf(rows), selected);
    }

    /** Sorts row numbers by key, and then by the other cells. */
    public void sort(int[] rows) {
        sorter(rows.length).sort(rows);
    }

    private RowSort sorter(int rows) {
        Stream<String> others = columns.keySet().stream().filter(name -> !spec.isKey(name));
        return new RowSort(
                Stream.concat(keyColumns().stream(), others).map(byName::get).toList(), rows);
    }
}
