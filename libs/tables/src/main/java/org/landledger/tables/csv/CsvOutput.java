package org.landledger.tables.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.landledger.methods.table.Decimals;
import org.landledger.tables.sheet.Numerals;

/**
 * Writes rows of CSV in UTF-8, with line feeds, and with all text {@linkplain Formulas guarded}. A national result has
 * a million rows that repeat a few texts, so those can be {@linkplain Following encoded once}.
 */
public final class CsvOutput {
    private static final int FLUSH_BYTES = 1 << 16;
    private static final int LONGEST_INT = 11;

    private final OutputStream out;
    private final int width;
    private final String[] textAbove;
    private final byte[][] bytesAbove;
    private byte[] buffer = new byte[1024];
    private int size;
    private int filled;
    private double lastNumber = Double.NaN;
    private byte[] lastDigits = {};

    /** Cells of text that stand side by side, anywhere but at the start of a row. */
    public static final class Following {
        private final byte[] bytes;
        private final int count;

        public Following(String... texts) {
            StringBuilder cells = new StringBuilder();
            for (String text : texts) {
                cells.append(',').append(cell(text, false));
            }
            this.bytes = cells.toString().getBytes(UTF_8);
            this.count = texts.length;
        }
    }

    /** Writes the header. The stream stays open, and has everything only after {@link #finish}. */
    public CsvOutput(OutputStream out, List<String> header) throws IOException {
        this(out, header.size());
        header.forEach(this::text);
        endRow();
    }

    /** For further rows of a file whose header is written elsewhere. */
    public CsvOutput(OutputStream out, int width) {
        this.out = out;
        this.width = width;
        this.textAbove = new String[width];
        this.bytesAbove = new byte[width][];
    }

    public CsvOutput text(String text) {
        int column = startCell();
        if (!text.equals(textAbove[column])) {
            textAbove[column] = text;
            bytesAbove[column] = cell(text, column == 0).getBytes(UTF_8);
        }
        return put(bytesAbove[column]);
    }

    public CsvOutput texts(Following cells) {
        if (filled == 0) {
            throw new IllegalStateException("These cells cannot start a row");
        }
        filled += cells.count;
        return put(cells.bytes);
    }

    /** A number in full precision; blank for NaN. */
    public CsvOutput number(double value) {
        startCell();
        if (value == (int) value) {
            reserve(LONGEST_INT);
            size = NumberOutput.outputInt((int) value, buffer, size);
        } else if (!Double.isNaN(value)) {
            // Every figure of CO2 is followed by the same one of CO2e.
            if (value != lastNumber) {
                lastNumber = value;
                lastDigits = Decimals.format(value).getBytes(ISO_8859_1);
            }
            put(lastDigits);
        }
        return this;
    }

    /** A number that, if asked, has a fourth decimal wherever its point could pass for a thousands separator. */
    public CsvOutput number(double value, boolean showPoint) {
        number(value);
        return showPoint && !Double.isNaN(value) && Numerals.isDoubtful(Decimals.format(value)) ? put('0') : this;
    }

    public void endRow() throws IOException {
        if (filled != width) {
            throw new IllegalStateException(filled + " cells for " + width + " columns");
        }
        filled = 0;
        put('\n');
        if (size >= FLUSH_BYTES) {
            drain();
        }
    }

    public void finish() throws IOException {
        drain();
        out.flush();
    }

    /** Quoted as RFC 4180 asks, and where a reader could take the row for a comment. */
    private static String cell(String text, boolean startsRow) {
        String guarded = Formulas.guard(text);
        boolean needsQuotes = startsRow && guarded.startsWith("#");
        for (int i = 0; i < guarded.length() && !needsQuotes; i++) {
            char c = guarded.charAt(i);
            needsQuotes = c == ',' || c == '"' || c == '\n' || c == '\r';
        }
        return needsQuotes ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    private int startCell() {
        if (filled > 0) {
            put(',');
        }
        return filled++;
    }

    private CsvOutput put(char ascii) {
        reserve(1);
        buffer[size++] = (byte) ascii;
        return this;
    }

    private CsvOutput put(byte[] bytes) {
        reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
        return this;
    }

    private void reserve(int more) {
        if (size + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (size + more));
        }
    }

    private void drain() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }
}
