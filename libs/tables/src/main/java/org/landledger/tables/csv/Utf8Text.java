package org.landledger.tables.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.landledger.tables.sheet.Octets;

/**
 * A file of text as UTF-8 without a mark, in one pass. ASCII is the same in UTF-8 and in every code page, so the choice
 * between them waits for the first byte beyond it.
 */
final class Utf8Text {
    private static final int LOOK_AHEAD = 1 << 16;
    private static final String SAVE = "save the file as \"CSV UTF-8\".";

    private final String codePage;
    private InputStream in;
    private boolean started;
    private boolean settled;
    private Optional<String> guess = Optional.empty();
    private String fault = "holds bytes that are not text. Remove them, or " + SAVE;

    /** The code page, which may be blank, serves only if the file is not Unicode. The caller closes the stream. */
    Utf8Text(InputStream in, String codePage) {
        this.in = in;
        this.codePage = codePage;
    }

    /** Fills a buffer from an offset to its end, unless the file ends first, and returns the count. */
    int fill(byte[] buffer, int offset) throws IOException {
        if (!started) {
            started = true;
            readMark();
        }
        int end = offset + in.readNBytes(buffer, offset, buffer.length - offset);
        if (settled || isAscii(buffer, offset, end)) {
            return end - offset;
        }
        unread(Arrays.copyOfRange(buffer, offset, end));
        settle(end - offset + LOOK_AHEAD);
        return fill(buffer, offset);
    }

    /** A warning, if the code page was guessed. */
    Optional<String> guess() {
        return guess;
    }

    /** What to say of a line that is not UTF-8, or that holds a NUL. */
    String fault() {
        return fault;
    }

    private void readMark() throws IOException {
        byte[] head = in.readNBytes(4);
        String hex = HexFormat.of().formatHex(head);
        if (hex.startsWith("efbbbf")) {
            unread(Arrays.copyOfRange(head, 3, head.length));
            settled = true;
            return;
        }
        unread(head);
        if (hex.equals("504b0304") || hex.equals("d0cf11e0")) {
            fault = "is a workbook or a zip, not text. Give it its own ending, or " + SAVE;
            settled = true;
        } else if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            transcode(Charset.forName("UTF-32"));
        } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            transcode(StandardCharsets.UTF_16);
        } else {
            findUnmarkedUtf16();
        }
    }

    /** Separators, digits and column names leave a zero in every other byte of UTF-16. */
    private void findUnmarkedUtf16() throws IOException {
        byte[] head = in.readNBytes(1024);
        unread(head);
        int[] zeros = new int[2];
        for (int at = 0; at < head.length; at++) {
            zeros[at % 2] += head[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            transcode(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
    }

    private void settle(int sampleBytes) throws IOException {
        settled = true;
        byte[] sample = in.readNBytes(sampleBytes);
        unread(sample);
        if (isUtf8(sample, sample.length < sampleBytes)) {
            return;
        }
        String bytes = new String(sample, StandardCharsets.ISO_8859_1);
        if (codePage.equals(CodePages.WESTERN) && CodePages.holdsUtf8(bytes)) {
            fault = "is not in UTF-8, though other text in the file is. Type its accents again, and " + SAVE;
        } else if (!codePage.isEmpty()) {
            fault = "is not text in " + codePage + ". Correct the setting encoding, or " + SAVE;
            transcode(CodePages.named(codePage));
        } else {
            guessFrom(bytes);
        }
    }

    private void guessFrom(String bytes) {
        if (!CodePages.holdsUtf8(bytes) && CodePages.looksWestern(bytes)) {
            guess = Optional.of("the file is not in UTF-8, and is read as " + CodePages.WESTERN + ", which gives "
                    + CodePages.firstWord(bytes, CodePages.WESTERN)
                    + ". Confirm or correct that with the setting encoding, or " + SAVE);
            transcode(CodePages.named(CodePages.WESTERN));
        } else {
            fault = "is not in UTF-8, and its code page cannot be told: " + CodePages.readings(bytes)
                    + ". Name it in the setting encoding, or " + SAVE
                    + (CodePages.holdsUtf8(bytes) ? " If the rest is in UTF-8, type this line's accents again." : "");
        }
    }

    private void transcode(Charset encoding) {
        in = new Transcoded(in, encoding);
        settled = true;
    }

    private void unread(byte[] bytes) throws IOException {
        PushbackInputStream again = new PushbackInputStream(in, bytes.length + 1);
        again.unread(bytes);
        in = again;
    }

    private static boolean isUtf8(byte[] bytes, boolean endsFile) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), endsFile)
                .isError();
    }

    private static boolean isAscii(byte[] bytes, int from, int end) {
        long bits = 0;
        int at = from;
        for (; at < end - Long.BYTES; at += Long.BYTES) {
            bits |= Octets.at(bytes, at);
        }
        for (; at < end; at++) {
            bits |= bytes[at];
        }
        return Octets.beyondAscii(bits) == 0;
    }
}
