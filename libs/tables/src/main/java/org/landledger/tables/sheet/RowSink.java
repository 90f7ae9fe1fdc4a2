package org.landledger.tables.sheet;

import java.util.Optional;
import org.landledger.methods.table.ColumnSpec;

/** Takes rows cell by cell, straight from a parser's buffer. */
public abstract class RowSink {
    /** Starts the row that begins on this line of its file, counting from 1. */
    public abstract void beginRow(int line);

    /** Takes the row's next cell, and leaves out its padding. The buffer is not kept. */
    public final void cell(char[] buffer, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(buffer[from])) {
            from++;
        }
        while (from < to && isPadding(buffer[to - 1])) {
            to--;
        }
        trimmedCell(buffer, from, to - from);
    }

    protected abstract void trimmedCell(char[] buffer, int offset, int length);

    /** Takes several whole rows, and tells whether more are wanted. */
    public boolean rows(PlainRows rows) {
        for (int row = 0; row < rows.count(); row++) {
            if (!rows.feed(row, this)) {
                return false;
            }
        }
        return true;
    }

    /** The column that the next cell goes to. There is none above the data, or under a name that was refused. */
    public Optional<ColumnSpec> nextColumn() {
        return Optional.empty();
    }

    /** Takes, in place of a cell that has a {@link #nextColumn}, why it cannot be read. */
    public void refuse(String fault) {
        throw new IllegalStateException("No column takes this cell: " + fault);
    }

    /** Ends the row, and tells whether more are wanted. */
    public abstract boolean endRow();

    /** Spaces of any width, and a byte-order mark left by joining files. */
    static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
