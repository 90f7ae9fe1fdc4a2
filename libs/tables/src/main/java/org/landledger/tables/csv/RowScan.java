package org.landledger.tables.csv;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.finding.Wording;
import org.landledger.tables.sheet.Limits;
import org.landledger.tables.sheet.Octets;
import org.landledger.tables.sheet.UnreadableException;

/** One pass over bytes of CSV that finds where their last whole row ends. Line ends inside quotes end no row. */
final class RowScan {
    private final byte[] bytes;
    private final int length;
    private final boolean endsFile;
    private final char separator;
    private final String notText;

    private int line;
    private int rowsEnd;
    private int lineAtRowsEnd;
    /** The line of the quote that is open, or 0. */
    private int openQuote;

    private boolean paddedQuotes;
    private boolean plain = true;
    private @Nullable UnreadableException fault;

    /** Scans bytes that begin with a row, on the given line. */
    RowScan(byte[] bytes, int length, int firstLine, boolean endsFile, char separator, String notText) {
        this.separator = separator;
        this.notText = notText;
        this.bytes = bytes;
        this.length = length;
        this.endsFile = endsFile;
        this.line = firstLine;
        this.lineAtRowsEnd = firstLine;
        try {
            scan();
        } catch (UnreadableException e) {
            fault = e;
        }
    }

    /** The end of the last whole row before any fault. */
    int rowsEnd() {
        return rowsEnd;
    }

    int lineAtRowsEnd() {
        return lineAtRowsEnd;
    }

    /** Whether spaces stand between some quoted cell and its separators. */
    boolean hasPaddedQuotes() {
        return paddedQuotes;
    }

    /** Whether all is ASCII, with no quote. */
    boolean isPlain() {
        return plain;
    }

    /** What stops the reading after the whole rows. */
    Optional<UnreadableException> fault() {
        return Optional.ofNullable(fault);
    }

    private void scan() throws UnreadableException {
        for (int at = nextMark(skipPlainRows()); at < length; at = nextMark(at + 1)) {
            switch (bytes[at]) {
                case '"' -> at = quote(at);
                case '\n' -> endLine(at);
                case '\r' -> {
                    if (at + 1 < length ? bytes[at + 1] != '\n' : endsFile) {
                        endLine(at);
                    }
                }
                case 0 -> throw new UnreadableException(line, notText);
                default -> plain &= bytes[at] > 0;
            }
        }
        if (openQuote > 0 && (endsFile || rowsEnd == 0)) {
            throw new UnreadableException(openQuote, "a quote opens here and is never closed. Close it, or remove it.");
        }
        if (endsFile) {
            rowsEnd = length;
        } else if (rowsEnd == 0) {
            throw new UnreadableException(
                    line, "is longer than " + Wording.number(Limits.ROW_BYTES) + " bytes. Check that the file is CSV.");
        }
    }

    /** Counts the first rows while they hold nothing to look into, and returns where they end. */
    private int skipPlainRows() {
        int lineFeeds = 0;
        int at = 0;
        for (; at < length - Long.BYTES; at += Long.BYTES) {
            long octet = Octets.at(bytes, at);
            long returns = Octets.equalTo(octet, '\r');
            if ((Octets.beyondAscii(octet) | Octets.equalTo(octet, '"') | Octets.equalTo(octet, '\0')) != 0
                    || (returns != 0 && (returns & ~Octets.equalTo(Octets.at(bytes, at + 1), '\n')) != 0)) {
                break;
            }
            lineFeeds += Octets.count(Octets.equalTo(octet, '\n'));
        }
        while (at > 0 && bytes[at - 1] != '\n') {
            at--;
        }
        line += lineFeeds;
        lineAtRowsEnd = line;
        rowsEnd = at;
        return at;
    }

    /** Skips letters, digits and commas, all of which lie above the quote. */
    private int nextMark(int from) {
        for (int at = from; at < length; at++) {
            if (bytes[at] <= '"') {
                return at;
            }
        }
        return length;
    }

    private void endLine(int at) {
        line++;
        if (openQuote == 0) {
            rowsEnd = at + 1;
            lineAtRowsEnd = line;
        }
    }

    /** Returns the last byte that belongs to the quote. */
    private int quote(int at) throws UnreadableException {
        plain = false;
        if (openQuote == 0) {
            openIfCellBegins(at);
        } else if (at + 1 < length && bytes[at + 1] == '"') {
            return at + 1;
        } else {
            close(at);
        }
        return at;
    }

    private void openIfCellBegins(int at) {
        int before = at - 1;
        while (before >= rowsEnd && isSpace(bytes[before])) {
            before--;
        }
        if (before < rowsEnd || bytes[before] == separator) {
            openQuote = line;
            paddedQuotes |= before < at - 1;
        }
    }

    private void close(int at) throws UnreadableException {
        int after = at + 1;
        while (after < length && bytes[after] == ' ') {
            after++;
        }
        if (after < length && bytes[after] != separator && bytes[after] != '\n' && bytes[after] != '\r') {
            throw new UnreadableException(
                    openQuote,
                    "a quoted cell goes on after its closing quote. Use one separator throughout, and double any quote inside a quoted cell.");
        }
        openQuote = 0;
        paddedQuotes |= after > at + 1;
    }

    private boolean isSpace(byte b) {
        return b == ' ' || (b == '\t' && separator != '\t');
    }
}
