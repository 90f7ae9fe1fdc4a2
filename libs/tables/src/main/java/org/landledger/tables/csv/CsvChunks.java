package org.landledger.tables.csv;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.landledger.methods.finding.Wording;
import org.landledger.tables.sheet.Limits;
import org.landledger.tables.sheet.Slice;
import org.landledger.tables.sheet.UnreadableException;

/** Cuts a stream of CSV into chunks of whole rows, which can then be parsed side by side. */
public final class CsvChunks implements Slice.Source {
    private final Utf8Text text;
    private final ToIntFunction<List<String>> namesAmong;
    private final byte[] buffer;
    private int length;
    private int line = 1;
    private boolean started;
    private char separator = ',';
    private Optional<UnreadableException> fault = Optional.empty();

    /**
     * The caller closes the stream.
     *
     * @param codePage that of a file which is not Unicode, or blank
     * @param namesAmong how many of a row's cells name a column, which tells the separator
     */
    public CsvChunks(InputStream in, String codePage, ToIntFunction<List<String>> namesAmong) {
        this(in, codePage, namesAmong, Limits.ROW_BYTES);
    }

    CsvChunks(InputStream in, String codePage, ToIntFunction<List<String>> namesAmong, int chunkBytes) {
        this.text = new Utf8Text(in, codePage);
        this.namesAmong = namesAmong;
        this.buffer = new byte[chunkBytes];
    }

    @Override
    public Optional<Slice> next() throws IOException {
        if (fault.isPresent()) {
            throw fault.get();
        }
        if (line > Limits.LINES) {
            throw new UnreadableException(
                    0, "has more than " + Wording.number(Limits.LINES) + " lines. Use fewer rows.");
        }
        fill();
        if (length == 0) {
            return Optional.empty();
        }
        boolean endsFile = length < buffer.length;
        RowScan scan = new RowScan(buffer, length, line, endsFile, separator, text.fault());
        int lines = scan.lineAtRowsEnd() - line + (endsFile ? 1 : 0);
        Slice chunk = scan.isPlain()
                ? new PlainChunk(buffer, scan.rowsEnd(), line, lines, separator)
                : new CsvChunk(
                        Arrays.copyOf(buffer, scan.rowsEnd()),
                        line,
                        lines,
                        scan.hasPaddedQuotes(),
                        separator,
                        text.fault());
        length -= scan.rowsEnd();
        System.arraycopy(buffer, scan.rowsEnd(), buffer, 0, length);
        line = scan.lineAtRowsEnd();
        fault = scan.fault();
        return Optional.of(chunk);
    }

    @Override
    public boolean splitsAtCommas() {
        return separator == ',';
    }

    /** A warning, if the code page of what has been read was guessed. */
    public Optional<String> guess() {
        return text.guess();
    }

    private void fill() throws IOException {
        length += text.fill(buffer, length);
        if (!started) {
            started = true;
            separator = Separators.take(buffer, length, namesAmong);
        }
    }
}
