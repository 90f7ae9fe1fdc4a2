package org.landledger.tables.sheet;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.spelling.Spelling;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.Table;

/** Turns the rows of one slice into columns. */
final class TypedRows extends RowSink {
    private final Header header;
    private final int cellsAtMost;
    private final @Nullable Cells[] columns;
    private final Findings findings = new Findings();
    private final int[] lines;
    /** Rows that give no amount, and those with a refused key or cell, which later checks would report again. */
    private final BitSet keyless = new BitSet();

    private final Map<List<String>, Finding> notations = new LinkedHashMap<>();

    private int size;
    private int firstShortLine;
    private int firstLongLine;

    private int line;
    private int position;
    /** How many columns have their cell of this row. Blanks are held back, since the whole row may be blank. */
    private int filled;

    private TypedRows(Header header, int cellsAtMost, int rowsAtMost, Numerals numerals) {
        this.cellsAtMost = cellsAtMost;
        this.lines = new int[rowsAtMost];
        this.header = header;
        this.columns = new Cells[header.width()];
        Arrays.setAll(
                columns,
                at -> header.column(at)
                        .map(column -> Cells.of(column, rowsAtMost, numerals))
                        .orElse(null));
    }

    /**
     * The rows of a slice and what was found in them.
     *
     * @param notations for each notation key of each column, its first cell
     * @param firstShortLine the first row with fewer cells than the header, or 0
     * @param firstLongLine the first row with more cells than it should have, if only blank ones, or 0
     */
    record Piece(
            Table table,
            List<Finding> findings,
            List<Finding> notations,
            int firstShortLine,
            int firstLongLine,
            Numerals numerals) {}

    static Piece read(Header header, int cellsAtMost, Slice slice, Numerals numerals) {
        TypedRows rows = new TypedRows(header, cellsAtMost, slice.rowsAtMost(), numerals);
        try {
            slice.feed(rows);
            return new Piece(
                    rows.table(),
                    rows.findings.list(),
                    List.copyOf(rows.notations.values()),
                    rows.firstShortLine,
                    rows.firstLongLine,
                    numerals);
        } catch (IOException e) {
            rows.findings.add(UnreadableException.finding(header.spec().name(), e));
            return new Piece(Table.empty(header.spec()), rows.findings.list(), List.of(), 0, 0, numerals);
        }
    }

    @Override
    public void beginRow(int line) {
        this.line = line;
        position = 0;
        filled = 0;
    }

    @Override
    protected void trimmedCell(char[] buffer, int offset, int length) {
        int at = position++;
        if (length == 0 || line <= header.line()) {
            return;
        }
        Cells column = at < columns.length ? columns[at] : null;
        if (column == null) {
            refuseStray(at);
            return;
        }
        padTo(at);
        filled++;
        if (buffer[offset] > '9'
                && column instanceof NumberCells
                && addWord(at, column, new String(buffer, offset, length))) {
            return;
        }
        if (!column.add(buffer, offset, Math.min(length, Limits.CELL_CHARACTERS)) || length > Limits.CELL_CHARACTERS) {
            refuseCell(at, new String(buffer, offset, length));
        }
    }

    @Override
    public boolean rows(PlainRows rows) {
        rows.passOverUpTo(header.line());
        for (Cells column : columns) {
            rows.nextColumn();
            if (column == null) {
                markFilledAsOdd(rows);
            } else {
                column.stage(rows);
            }
        }
        for (int row = 0; row < rows.count(); row++) {
            int odd = rows.nextOdd(row, columns.length);
            addStaged(rows, row, odd);
            row = odd;
            if (odd < rows.count() && !rows.feed(odd, this)) {
                return false;
            }
        }
        return true;
    }

    private static void markFilledAsOdd(PlainRows rows) {
        for (int row = 0; row < rows.count(); row++) {
            if (rows.length(row) != 0) {
                rows.markOdd(row);
            }
        }
    }

    private void addStaged(PlainRows rows, int from, int to) {
        for (Cells column : columns) {
            if (column != null) {
                column.addStaged(from, to);
            }
        }
        for (int row = from; row < to; row++) {
            lines[size++] = rows.line(row);
        }
        if (from < to && columns.length > cellsAtMost && firstLongLine == 0) {
            firstLongLine = rows.line(from);
        }
    }

    @Override
    public Optional<ColumnSpec> nextColumn() {
        return line > header.line() ? header.column(position) : Optional.empty();
    }

    @Override
    public void refuse(String fault) {
        int at = position++;
        padTo(at + 1);
        error(line, header.name(at), fault);
        keyless.set(size);
    }

    /** Takes Y1990 or a notation key in place of a number, and tells whether it was one of them. */
    private boolean addWord(int at, Cells column, String cell) {
        ColumnSpec spec = header.column(at).orElseThrow();
        Optional<String> year = spec.domain().equals(Domain.YEAR) ? Spelling.year(cell) : Optional.empty();
        if (year.isPresent()) {
            return column.add(year.get().toCharArray(), 0, year.get().length());
        }
        Optional<NotationCell> key = NotationCell.of(cell, header.spec(), spec);
        key.ifPresent(found -> addNotation(at, column, found));
        return key.isPresent();
    }

    private void addNotation(int at, Cells column, NotationCell key) {
        if (key.effect() == NotationCell.Effect.ZERO) {
            column.add(new char[] {'0'}, 0, 1);
        } else {
            column.addBlank();
        }
        if (key.effect() == NotationCell.Effect.NO_ROW) {
            keyless.set(size);
        }
        notations.putIfAbsent(
                List.of(header.name(at), key.message()),
                Finding.at(key.severity(), header.spec().name(), line, header.name(at), key.message()));
    }

    @Override
    public boolean endRow() {
        if (filled == 0) {
            return !findings.isFull();
        }
        if (position < columns.length && firstShortLine == 0) {
            firstShortLine = line;
        }
        if (position > cellsAtMost && firstLongLine == 0) {
            firstLongLine = line;
        }
        padTo(columns.length);
        lines[size++] = line;
        return !findings.isFull();
    }

    private void padTo(int end) {
        for (; filled < end; filled++) {
            Cells column = columns[filled];
            if (column != null) {
                column.addBlank();
            }
        }
    }

    private void refuseStray(int at) {
        if (at >= columns.length) {
            error(
                    line,
                    "",
                    "has more cells than the header has names. Name the column, or put quotes around a cell that holds the separator, such as a number with a comma.");
        } else if (header.isUnnamed(at)) {
            error(header.line(), "", "column " + (at + 1) + " has cells but no name. Name it, or remove it.");
        }
    }

    private void refuseCell(int at, String cell) {
        error(
                line,
                header.name(at),
                cell.length() > Limits.CELL_CHARACTERS
                        ? "is longer than " + Wording.number(Limits.CELL_CHARACTERS) + " characters. Shorten it."
                        : Numerals.fault(cell));
        if (header.column(at).orElseThrow().key()) {
            keyless.set(size);
        }
    }

    private void error(int onLine, String column, String message) {
        findings.add(Finding.at(Severity.ERROR, header.spec().name(), onLine, column, message));
    }

    private Table table() {
        Map<String, Column> built = new HashMap<>();
        for (int at = 0; at < columns.length; at++) {
            Cells column = columns[at];
            if (column != null) {
                built.put(
                        header.column(at).orElseThrow().name(),
                        header.heading(at).scale(column.build()));
            }
        }
        Table table = Table.of(header.spec(), size, built)
                .withLines(size == lines.length ? lines : Arrays.copyOf(lines, size));
        return keyless.isEmpty() ? table : table.filter(row -> !keyless.get(row));
    }
}
