package org.landledger.methods.table;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * A column of text, as codes into a list of distinct words. Code 0 is the blank cell. Columns selected from one
 * another share their words, so the list may hold words that no row uses, and codes mean nothing outside a column.
 */
public final class TextColumn implements Column {
    public static final int BLANK = 0;

    private static final int NARROW_WORDS = 256;
    private static final byte[] NO_BYTES = {};
    private static final int[] NO_INTS = {};

    private final String[] words;
    // One of the two holds the codes: a year of a million parcels then takes a megabyte.
    private final byte[] narrow;
    private final int[] wide;

    private TextColumn(String[] words, byte[] narrow, int[] wide) {
        this.words = words;
        this.narrow = narrow;
        this.wide = wide;
    }

    /** A column from distinct words, of which the first must be empty, and a code for each row. */
    public static TextColumn of(List<String> words, int size, IntUnaryOperator codeOfRow) {
        String[] list = words.toArray(String[]::new);
        if (list.length > NARROW_WORDS) {
            int[] wide = new int[size];
            Arrays.setAll(wide, codeOfRow);
            return new TextColumn(list, NO_BYTES, wide);
        }
        byte[] narrow = new byte[size];
        for (int row = 0; row < size; row++) {
            narrow[row] = (byte) codeOfRow.applyAsInt(row);
        }
        return new TextColumn(list, narrow, NO_INTS);
    }

    static TextColumn blank(int size) {
        return new TextColumn(new String[] {""}, new byte[size], NO_INTS);
    }

    public static TextColumn concat(List<TextColumn> columns) {
        Words words = new Words();
        List<Recoded> pieces =
                columns.stream().map(column -> column.recode(words)).toList();
        int size = columns.stream().mapToInt(Column::size).sum();
        boolean isNarrow = words.size() <= NARROW_WORDS;
        TextColumn all = new TextColumn(
                words.toArray(), isNarrow ? new byte[size] : NO_BYTES, isNarrow ? NO_INTS : new int[size]);
        int at = 0;
        for (Recoded piece : pieces) {
            all.fill(at, piece.column, piece.newCodes);
            at += piece.column.size();
        }
        return all;
    }

    /** A column, and for each of its codes the code of that word among others. */
    private static final class Recoded {
        private final TextColumn column;
        private final int[] newCodes;

        Recoded(TextColumn column, int[] newCodes) {
            this.column = column;
            this.newCodes = newCodes;
        }
    }

    /** A few rows of a large column share all its words, so these go row by row. */
    private Recoded recode(Words all) {
        if (words.length > size() + 1) {
            Builder own = new Builder(size());
            for (int row = 0; row < size(); row++) {
                own.add(text(row));
            }
            return own.build().recode(all);
        }
        int[] newCodes = new int[words.length];
        for (int code = 0; code < words.length; code++) {
            newCodes[code] = all.codeOf(words[code]);
        }
        return new Recoded(this, newCodes);
    }

    private void fill(int at, TextColumn piece, int[] newCodes) {
        int size = piece.size();
        if (words.length > NARROW_WORDS) {
            for (int row = 0; row < size; row++) {
                wide[at + row] = newCodes[piece.code(row)];
            }
        } else {
            for (int row = 0; row < size; row++) {
                narrow[at + row] = (byte) newCodes[piece.code(row)];
            }
        }
    }

    public int code(int row) {
        return words.length > NARROW_WORDS ? wide[row] : narrow[row] & 0xFF;
    }

    /** One more than the largest code. */
    public int codes() {
        return words.length;
    }

    public String word(int code) {
        return words[code];
    }

    /** The distinct words that its rows use, without the blank. */
    public NavigableSet<String> distinct() {
        boolean[] seen = new boolean[words.length];
        seen[BLANK] = true;
        NavigableSet<String> distinct = new TreeSet<>();
        for (int row = 0, size = size(); row < size && distinct.size() < words.length - 1; row++) {
            int code = code(row);
            if (!seen[code]) {
                seen[code] = true;
                distinct.add(words[code]);
            }
        }
        return distinct;
    }

    @Override
    public int size() {
        return narrow.length + wide.length;
    }

    @Override
    public boolean isBlank(int row) {
        return code(row) == BLANK;
    }

    @Override
    public String text(int row) {
        return words[code(row)];
    }

    @Override
    public int compare(int a, int b) {
        int first = code(a);
        int second = code(b);
        return first == second ? 0 : words[first].compareTo(words[second]);
    }

    @Override
    public TextColumn select(int[] rows) {
        if (words.length > NARROW_WORDS) {
            int[] selected = new int[rows.length];
            for (int i = 0; i < rows.length; i++) {
                selected[i] = wide[rows[i]];
            }
            return new TextColumn(words, NO_BYTES, selected);
        }
        byte[] selected = new byte[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = narrow[rows[i]];
        }
        return new TextColumn(words, selected, NO_INTS);
    }

    /** Collects cells in order. */
    public static final class Builder {
        private final Words words = new Words();
        private final int expected;
        private byte[] narrow = NO_BYTES;
        private int[] wide = NO_INTS;
        private int size;

        public Builder() {
            this(0);
        }

        /** Makes room for so many rows when the first one comes. */
        public Builder(int expected) {
            this.expected = expected;
        }

        public void add(String text) {
            addCode(words.codeOf(text));
        }

        /** The code of a word in a parser's buffer, to be added next; a string is made only for a new word. */
        public int codeOf(char[] buffer, int offset, int length) {
            return words.codeOf(buffer, offset, length);
        }

        /** Adds {@link #BLANK}, or a word by the code that this builder gave it. */
        public void addCode(int code) {
            if (size < narrow.length && code < NARROW_WORDS) {
                narrow[size++] = (byte) code;
            } else if (size < wide.length) {
                wide[size++] = code;
            } else {
                growAndAdd(code);
            }
        }

        private void growAndAdd(int code) {
            int room = size < expected ? expected : size + (size >> 1) + 16;
            if (words.size() <= NARROW_WORDS) {
                narrow = Arrays.copyOf(narrow, room);
                narrow[size++] = (byte) code;
            } else {
                widen(room);
                wide[size++] = code;
            }
        }

        private void widen(int room) {
            wide = Arrays.copyOf(wide, room);
            for (int row = 0; row < Math.min(size, narrow.length); row++) {
                wide[row] = narrow[row] & 0xFF;
            }
            narrow = NO_BYTES;
        }

        /** An array that is full is handed over, since the next cell would replace it. */
        public TextColumn build() {
            if (words.size() <= NARROW_WORDS) {
                return new TextColumn(
                        words.toArray(), size == narrow.length ? narrow : Arrays.copyOf(narrow, size), NO_INTS);
            }
            if (size != wide.length) {
                widen(size);
            }
            return new TextColumn(words.toArray(), NO_BYTES, wide);
        }
    }
}
