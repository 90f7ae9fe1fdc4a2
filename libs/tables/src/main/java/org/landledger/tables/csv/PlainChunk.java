package org.landledger.tables.csv;

import java.util.Arrays;
import org.landledger.tables.sheet.Octets;
import org.landledger.tables.sheet.RowSink;
import org.landledger.tables.sheet.Slice;

/** Whole rows in ASCII with no quote. They need no decoding and no parser, and most large files are all of this kind. */
final class PlainChunk implements Slice {
    /** The rows, and then an octet of line ends, so that one can be taken anywhere in them. */
    private final byte[] bytes;

    private final int firstLine;
    private final int lines;
    private final char separator;

    /** Copies the rows from the start of a buffer. */
    PlainChunk(byte[] buffer, int length, int firstLine, int lines, char separator) {
        this.bytes = Arrays.copyOf(buffer, length + Long.BYTES);
        Arrays.fill(bytes, length, bytes.length, (byte) '\n');
        this.firstLine = firstLine;
        this.lines = lines;
        this.separator = separator;
    }

    @Override
    public void feed(RowSink sink) {
        int at = 0;
        for (int line = firstLine; at < bytes.length - Long.BYTES; line++) {
            sink.beginRow(line);
            at = feedCells(at, sink);
            if (!sink.endRow()) {
                return;
            }
        }
    }

    /** Returns where the next row begins. */
    private int feedCells(int from, RowSink sink) {
        int end = from - 1;
        do {
            end = feedCell(end + 1, sink);
        } while (bytes[end] == separator);
        return bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
    }

    /** Returns where the cell ends. */
    private int feedCell(int start, RowSink sink) {
        long first = Octets.at(bytes, start);
        long second = 0;
        long ends = ends(first);
        int length = Octets.countBefore(ends);
        if (ends != 0) {
            first = Octets.before(first, ends);
        } else {
            second = Octets.at(bytes, start + Long.BYTES);
            ends = ends(second);
            length += Octets.countBefore(ends);
            second = Octets.before(second, ends);
        }
        // Padding lies below the guard, as does the zero of a blank cell.
        boolean taken = ends != 0 && (byte) first > Formulas.GUARD && sink.shortCell(first, second, length);
        return taken ? start + length : feedAnyCell(start, sink);
    }

    private int feedAnyCell(int start, RowSink sink) {
        int end = start;
        while (bytes[end] != separator && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        char[] text = new char[end - start];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) bytes[start + i];
        }
        int guard = Formulas.guardLength(text, 0, text.length);
        sink.cell(text, guard, text.length - guard);
        return end;
    }

    private long ends(long octet) {
        return Octets.equalTo(octet, separator) | Octets.equalTo(octet, '\n') | Octets.equalTo(octet, '\r');
    }

    @Override
    public int rowsAtMost() {
        return lines;
    }
}
