package org.landledger.methods.table;

/** The cells of one column. Immutable. */
public sealed interface Column permits TextColumn, NumberColumn {
    int size();

    boolean isBlank(int row);

    /** The cell as it is written to a file; empty if blank. */
    String text(int row);

    /** Orders two rows by this column, blanks first. */
    int compare(int a, int b);

    /** The first row after this one with another cell, or else the limit. */
    int endOfRun(int row, int limit);

    /** The given rows, in the given order. */
    Column select(int[] rows);

    /** Whether every cell is blank. */
    default boolean isEmpty() {
        for (int row = 0; row < size(); row++) {
            if (!isBlank(row)) {
                return false;
            }
        }
        return true;
    }
}
