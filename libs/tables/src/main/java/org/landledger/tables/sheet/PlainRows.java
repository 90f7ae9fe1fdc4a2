package org.landledger.tables.sheet;

import java.util.Arrays;

/**
 * A few hundred rows of ASCII with no quote, gone through a column at a time. Each pass is then one short loop whose
 * steps do not wait for one another. A row in which anything is out of the ordinary is marked as odd, and is left to be
 * {@linkplain #feed fed} cell by cell.
 */
public final class PlainRows {
    /** So many fit in a processor's cache. */
    static final int MOST = 512;

    /** The bytes must end with so many line feeds, so that two octets can be taken anywhere in a row. */
    public static final int SPARE_BYTES = 2 * Long.BYTES;

    private final byte[] bytes;
    private final char separator;
    private final Guard guard;
    private final int[] starts = new int[MOST];
    private final int[] ends = new int[MOST];
    private final int[] nextCells = new int[MOST];
    private final int[] lengths = new int[MOST];
    private final long[] octets = new long[MOST];
    private final boolean[] odd = new boolean[MOST];
    private char[] letters = new char[SPARE_BYTES];
    private int firstLine;
    private int count;
    private int position;

    /** Tells how many characters at the start of a cell only keep a spreadsheet from running it. */
    @FunctionalInterface
    public interface Guard {
        int length(char[] buffer, int offset, int length);
    }

    public PlainRows(byte[] bytes, int firstLine, char separator, Guard guard) {
        this.bytes = bytes;
        this.firstLine = firstLine;
        this.separator = separator;
        this.guard = guard;
    }

    /** Moves on to the next rows, and tells whether there are any. */
    public boolean advance() {
        firstLine += count;
        for (count = 0; count < MOST && position < bytes.length - SPARE_BYTES; count++) {
            int end = endOfLine(position);
            starts[count] = position;
            ends[count] = end;
            position = bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
        }
        System.arraycopy(starts, 0, nextCells, 0, count);
        Arrays.fill(odd, false);
        return count > 0;
    }

    private int endOfLine(int from) {
        for (int at = from; ; at++) {
            long controls;
            while ((controls = Octets.below(Octets.at(bytes, at), '\r' + 1)) == 0) {
                at += Long.BYTES;
            }
            at += Octets.countBefore(controls);
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                return at;
            }
        }
    }

    /** Leaves out the rows up to a line. It must come before the first column. */
    void passOverUpTo(int line) {
        int passed = Math.min(count, Math.max(0, line + 1 - firstLine));
        firstLine += passed;
        count -= passed;
        System.arraycopy(starts, passed, starts, 0, count);
        System.arraycopy(ends, passed, ends, 0, count);
        System.arraycopy(starts, 0, nextCells, 0, count);
    }

    int count() {
        return count;
    }

    int line(int row) {
        return firstLine + row;
    }

    /** Moves on to each row's next cell. A row that has no more gets a length of -1. */
    void nextColumn() {
        for (int row = 0; row < count; row++) {
            int start = nextCells[row];
            int left = ends[row] - start;
            long octet = Octets.at(bytes, start);
            int length = Octets.countBefore(Octets.equalTo(octet, separator));
            for (int seen = Long.BYTES; length == seen && seen < left; seen += Long.BYTES) {
                length += Octets.countBefore(Octets.equalTo(Octets.at(bytes, start + seen), separator));
            }
            length = Math.min(length, left);
            lengths[row] = length;
            octets[row] = Octets.first(octet, length);
            nextCells[row] = start + length + 1;
        }
    }

    int length(int row) {
        return lengths[row];
    }

    /** The cell's first eight characters, filled up with zeros. */
    long firstOctet(int row) {
        return octets[row];
    }

    /** The next eight, of a cell that has more. */
    long secondOctet(int row) {
        int beyond = lengths[row] - Long.BYTES;
        return Octets.first(Octets.at(bytes, nextCells[row] - 1 - beyond), beyond);
    }

    /** Copies a cell into the {@link #letters}, and tells whether it is to be read as it stands. */
    boolean spell(int row) {
        int length = lengths[row];
        if (length <= 0 || length > Limits.CELL_CHARACTERS) {
            return false;
        }
        spell(nextCells[row] - 1 - length, length);
        return !RowSink.isPadding(letters[0])
                && !RowSink.isPadding(letters[length - 1])
                && guard.length(letters, 0, length) == 0;
    }

    private void spell(int start, int length) {
        if (length > letters.length) {
            letters = new char[length];
        }
        for (int i = 0; i < length; i++) {
            letters[i] = (char) bytes[start + i];
        }
    }

    char[] letters() {
        return letters;
    }

    void markOdd(int row) {
        odd[row] = true;
    }

    /** After the last of so many columns: the first row from this one on that is odd, blank or too long. */
    int nextOdd(int from, int columns) {
        int row = from;
        while (row < count && !odd[row] && nextCells[row] > ends[row] && ends[row] - starts[row] >= columns) {
            row++;
        }
        return row;
    }

    /** Hands a row over cell by cell, and tells whether more are wanted. */
    boolean feed(int row, RowSink sink) {
        sink.beginRow(line(row));
        for (int start = starts[row], end = start; start <= ends[row]; start = ++end) {
            while (end < ends[row] && bytes[end] != separator) {
                end++;
            }
            spell(start, end - start);
            int skipped = guard.length(letters, 0, end - start);
            sink.cell(letters, skipped, end - start - skipped);
        }
        return sink.endRow();
    }
}
