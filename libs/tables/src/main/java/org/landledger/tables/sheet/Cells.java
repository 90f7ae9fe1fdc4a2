package org.landledger.tables.sheet;

import java.text.Normalizer;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.TextColumn;

/** Collects the cells of one column as text or as numbers. */
sealed interface Cells {
    /** Rows that a column makes room for at once: a slice of blank lines under a wide header must not take gigabytes. */
    int FIRST_ROOM = 1 << 16;

    static Cells of(ColumnSpec column, int rowsAtMost, Numerals numerals) {
        int room = Math.min(rowsAtMost, FIRST_ROOM);
        return column.domain() instanceof Domain.Numbers range
                ? new Numbers(
                        new NumberColumn.Builder(room),
                        column.required() ? Math.max(0, range.min()) : Double.NaN,
                        column.name().endsWith("_pct"),
                        numerals)
                : new Texts(new TextColumn.Builder(room), new ShortWords());
    }

    /** Adds a cell that is not blank, and tells whether it was of the column's kind. */
    boolean add(char[] buffer, int offset, int length);

    /** Adds a {@linkplain RowSink#shortCell short cell} that can be taken as it stands, and tells whether it did. */
    boolean addShort(long first, long second, int length);

    void addBlank();

    Column build();

    record Texts(TextColumn.Builder builder, ShortWords known) implements Cells {
        private static final char NO_BREAK_SPACE = '\u00A0';

        @Override
        public boolean add(char[] buffer, int offset, int length) {
            builder.addCode(builder.codeOf(buffer, offset, length));
            return true;
        }

        @Override
        public boolean addShort(long first, long second, int length) {
            int code = known.codeOf(first, second);
            if (code == ShortWords.UNKNOWN) {
                return addUnknown(first, second, length);
            }
            builder.addCode(code);
            return true;
        }

        private boolean addUnknown(long first, long second, int length) {
            char[] word = new char[length];
            for (int at = 0; at < length; at++) {
                word[at] = (char) ((at < Long.BYTES ? first : second) >>> (Byte.SIZE * (at % Long.BYTES)) & 0xFF);
            }
            if (RowSink.isPadding(word[length - 1])) {
                return false;
            }
            int code = builder.codeOf(word, 0, length);
            known.put(first, second, code);
            builder.addCode(code);
            return true;
        }

        @Override
        public void addBlank() {
            builder.addCode(TextColumn.BLANK);
        }

        @Override
        public Column build() {
            TextColumn column = builder.build();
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

    /** The stand-in takes the place of a refused cell, so that later checks do not report it again as blank. */
    record Numbers(NumberColumn.Builder builder, double standIn, boolean inPerCent, Numerals numerals)
            implements Cells {
        @Override
        public boolean add(char[] buffer, int offset, int length) {
            double value = inPerCent && buffer[offset + length - 1] == '%'
                    ? numerals.parse(new String(buffer, offset, length - 1).replaceFirst("\\h$", ""))
                    : numerals.parse(buffer, offset, length);
            builder.add(Double.isNaN(value) ? standIn : value);
            return !Double.isNaN(value);
        }

        @Override
        public boolean addShort(long first, long second, int length) {
            return length <= Long.BYTES && numerals.addPlain(first, length, builder);
        }

        @Override
        public void addBlank() {
            builder.add(Double.NaN);
        }

        @Override
        public Column build() {
            return builder.build();
        }
    }
}
