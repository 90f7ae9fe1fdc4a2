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
    private static final WordList NO_WORDS = WordList.of(List.of(""));

    private final WordList words;
    // One of the two holds the codes: a year of a million parcels then takes a megabyte.
    private final byte[] narrow;
    private final int[] wide;

    private TextColumn(WordList words, byte[] narrow, int[] wide) {
        this.words = words;
        this.narrow = narrow;
        this.wide = wide;
    }

    /** A column from distinct words, of which the first must be empty, and a code for each row. */
    public static TextColumn of(List<String> words, int size, IntUnaryOperator codeOfRow) {
        WordList list = WordList.of(words);
        if (list.size() > NARROW_WORDS) {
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

    /** The same for at most 256 words, with each code an unsigned byte. Takes the array over. */
    public static TextColumn wrap(List<String> words, byte[] codes) {
        return new TextColumn(WordList.of(words), codes, NO_INTS);
    }

    static TextColumn blank(int size) {
        return new TextColumn(NO_WORDS, new byte[size], NO_INTS);
    }

    public static TextColumn concat(List<TextColumn> columns) {
        Words words = roomFor(columns);
        List<Recoded> pieces =
                columns.stream().map(column -> column.recode(words)).toList();
        int size = columns.stream().mapToInt(Column::size).sum();
        boolean isNarrow = words.size() <= NARROW_WORDS;
        TextColumn all = new TextColumn(
                words.toList(), isNarrow ? new byte[size] : NO_BYTES, isNarrow ? NO_INTS : new int[size]);
        int at = 0;
        for (Recoded piece : pieces) {
            all.fill(at, piece.column, piece.newCodes);
            at += piece.column.size();
        }
        return all;
    }

    /** Where most cells are new words, as names are, growing step by step would take longer than all else. */
    private static Words roomFor(List<TextColumn> columns) {
        long words = 0;
        long letters = 0;
        for (TextColumn column : columns) {
            if (column.codes() > NARROW_WORDS && column.codes() <= column.size() + 1) {
                words += column.codes();
                letters += column.words.letterCount();
            }
        }
        return new Words(Math.toIntExact(words), Math.toIntExact(letters));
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
        if (words.size() > size() + 1) {
            Builder own = new Builder(size());
            for (int row = 0; row < size(); row++) {
                own.addCode(words.codeAmong(own.words, code(row)));
            }
            return own.build().recode(all);
        }
        return new Recoded(this, words.codesAmong(all));
    }

    private void fill(int at, TextColumn piece, int[] newCodes) {
        int size = piece.size();
        if (wide.length > 0) {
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
        return narrow.length > 0 ? narrow[row] & 0xFF : wide[row];
    }

    boolean isSame(int a, int b) {
        return code(a) == code(b);
    }

    @Override
    public int endOfRun(int row, int limit) {
        int code = code(row);
        int end = row + 1;
        while (end < limit && code(end) == code) {
            end++;
        }
        return end;
    }

    /** The {@link String#hashCode} of a word, without making the string. */
    public int hash(int code) {
        return words.hash(code);
    }

    /** Whether all its words are. */
    public boolean isAscii() {
        return words.isAscii();
    }

    WordList words() {
        return words;
    }

    /** For each code, whether a row has it. */
    public boolean[] usedCodes() {
        boolean[] used = new boolean[words.size()];
        for (byte code : narrow) {
            used[code & 0xFF] = true;
        }
        for (int code : wide) {
            used[code] = true;
        }
        return used;
    }

    /** One more than the largest code. */
    public int codes() {
        return words.size();
    }

    public String word(int code) {
        return words.get(code);
    }

    /** The distinct words that its rows use, without the blank. */
    public NavigableSet<String> distinct() {
        boolean[] seen = new boolean[words.size()];
        seen[BLANK] = true;
        NavigableSet<String> distinct = new TreeSet<>();
        for (int row = 0, size = size(); row < size && distinct.size() < words.size() - 1; row = endOfRun(row, size)) {
            int code = code(row);
            if (!seen[code]) {
                seen[code] = true;
                distinct.add(words.get(code));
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
        return words.get(code(row));
    }

    @Override
    public int compare(int a, int b) {
        int first = code(a);
        int second = code(b);
        return first == second ? 0 : words.compare(first, second);
    }

    @Override
    public TextColumn select(int[] rows) {
        if (words.size() > NARROW_WORDS) {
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

        /** The code of a word in a parser's buffer, to be added next. */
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

        /** Adds some of an array of such codes. */
        public void addCodes(int[] codes, int from, int to) {
            if (size + to - from <= narrow.length && words.size() <= NARROW_WORDS) {
                for (int i = from, shift = size - from; i < to; i++) {
                    narrow[shift + i] = (byte) codes[i];
                }
                size += to - from;
            } else if (size + to - from <= wide.length) {
                System.arraycopy(codes, from, wide, size, to - from);
                size += to - from;
            } else {
                for (int i = from; i < to; i++) {
                    addCode(codes[i]);
                }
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
                        words.toList(), size == narrow.length ? narrow : Arrays.copyOf(narrow, size), NO_INTS);
            }
            if (size != wide.length) {
                widen(size);
            }
            return new TextColumn(words.toList(), NO_BYTES, wide);
        }
    }
}
