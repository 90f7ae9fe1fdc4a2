package org.landledger.tables.sheet;

import java.text.Normalizer;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.TextColumn;

/** Collects the cells of a column of text. */
final class TextCells implements Cells {
    private static final char NO_BREAK_SPACE = '\u00A0';

    private final TextColumn.Builder builder;
    private final ShortWords known = new ShortWords();
    private final int[] staged;

    TextCells(int room) {
        this.builder = new TextColumn.Builder(room);
        this.staged = new int[Math.min(room, PlainRows.MOST)];
    }

    @Override
    public boolean add(char[] buffer, int offset, int length) {
        builder.addCode(builder.codeOf(buffer, offset, length));
        return true;
    }

    @Override
    public void addBlank() {
        builder.addCode(TextColumn.BLANK);
    }

    @Override
    public void stage(PlainRows rows) {
        for (int row = 0; row < rows.count(); row++) {
            int length = rows.length(row);
            long second = length > Long.BYTES ? rows.secondOctet(row) : 0;
            int code = length > ShortWords.LONGEST ? ShortWords.UNKNOWN : known.codeOf(rows.firstOctet(row), second);
            staged[row] = code == ShortWords.UNKNOWN ? learn(rows, row, second) : code;
        }
    }

    private int learn(PlainRows rows, int row, long second) {
        int length = rows.length(row);
        if (!rows.spell(row)) {
            if (length != 0) {
                rows.markOdd(row);
            }
            return TextColumn.BLANK;
        }
        int code = builder.codeOf(rows.letters(), 0, length);
        if (length <= ShortWords.LONGEST) {
            known.put(rows.firstOctet(row), second, code);
        }
        return code;
    }

    @Override
    public void addStaged(int from, int to) {
        builder.addCodes(staged, from, to);
    }

    @Override
    public Column build() {
        TextColumn column = builder.build();
        if (column.isAscii()) {
            return column;
        }
        for (int code = 0; code < column.codes(); code++) {
            if (!plain(column.word(code)).equals(column.word(code))) {
                return plain(column);
            }
        }
        return column;
    }

    /** Texts that look alike must be one name: an accent is joined to its letter, and a no-break space is a space. */
    private static String plain(String word) {
        for (int at = 0; at < word.length(); at++) {
            if (word.charAt(at) >= NO_BREAK_SPACE) {
                return Normalizer.normalize(word.replace(NO_BREAK_SPACE, ' '), Normalizer.Form.NFC);
            }
        }
        return word;
    }

    private static TextColumn plain(TextColumn column) {
        TextColumn.Builder plain = new TextColumn.Builder();
        for (int row = 0; row < column.size(); row++) {
            plain.add(plain(column.text(row)));
        }
        return plain.build();
    }
}
