package org.landledger.tables.sheet;

import org.landledger.methods.table.Column;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;

/** Collects the cells of one column as text or as numbers. */
sealed interface Cells permits TextCells, NumberCells {
    /** Rows that a column makes room for at once: a slice of blank lines under a wide header must not take gigabytes. */
    int FIRST_ROOM = 1 << 16;

    static Cells of(ColumnSpec column, int rowsAtMost, Numerals numerals) {
        int room = Math.min(rowsAtMost, FIRST_ROOM);
        return column.domain() instanceof Domain.Numbers range
                ? new NumberCells(
                        room,
                        column.required() ? Math.max(0, range.min()) : Double.NaN,
                        column.name().endsWith("_pct"),
                        numerals)
                : new TextCells(room);
    }

    /** Adds a cell that is not blank, and tells whether it was of the column's kind. */
    boolean add(char[] buffer, int offset, int length);

    void addBlank();

    /** Reads the rows' present column without adding it, and marks as odd those whose cell needs a closer look. */
    void stage(PlainRows rows);

    /** Adds the staged cells of some rows, none of which is odd. */
    void addStaged(int from, int to);

    Column build();
}
