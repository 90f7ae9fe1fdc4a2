package org.landledger.tables.csv;

import java.util.Arrays;
import org.landledger.tables.sheet.PlainRows;
import org.landledger.tables.sheet.RowSink;
import org.landledger.tables.sheet.Slice;

/** Whole rows in ASCII with no quote. They need no decoding and no parser, and most large files are all of this kind. */
final class PlainChunk implements Slice {
    private final byte[] bytes;
    private final int firstLine;
    private final int lines;
    private final char separator;

    /** Copies the rows from the start of a buffer. */
    PlainChunk(byte[] buffer, int length, int firstLine, int lines, char separator) {
        this.bytes = Arrays.copyOf(buffer, length + PlainRows.SPARE_BYTES);
        Arrays.fill(bytes, length, bytes.length, (byte) '\n');
        this.firstLine = firstLine;
        this.lines = lines;
        this.separator = separator;
    }

    @Override
    public void feed(RowSink sink) {
        PlainRows rows = new PlainRows(bytes, firstLine, separator, Formulas::guardLength);
        boolean moreWanted = true;
        while (moreWanted && rows.advance()) {
            moreWanted = sink.rows(rows);
        }
    }

    @Override
    public int rowsAtMost() {
        return lines;
    }
}
