package org.landledger.methods.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stable merge sort of row numbers, since the JDK sorts primitives by their own value only. It merges the runs that
 * are already in order. Each row travels with a hint, a number that never contradicts the order of the first column, so
 * that cells are looked at only where two hints are equal.
 */
final class RowSort {
    private static final int BITS_OF_LETTER = 7;
    private static final int LETTERS_OF_HINT = 9;
    private static final int LAST_LETTER = (1 << BITS_OF_LETTER) - 1;

    private final Column[] by;
    /** Empty if the first column has numbers, or more words than there are rows to sort. */
    private final long[] hintOfCode;

    /** For about so many rows in all. Several threads may share it. */
    RowSort(List<Column> by, int rows) {
        this.by = by.toArray(Column[]::new);
        this.hintOfCode = !by.isEmpty() && by.get(0) instanceof TextColumn texts && texts.codes() - 1 <= rows
                ? hintsOfWords(texts.words())
                : new long[0];
    }

    static int compare(Column[] by, int a, int b) {
        for (Column column : by) {
            // Two plain calls, which are quicker than one through the interface.
            int order =
                    column instanceof TextColumn texts ? texts.compare(a, b) : ((NumberColumn) column).compare(a, b);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Reads no word, and starts with the last column, in which neighbours most often differ. */
    static boolean equal(Column[] by, int a, int b) {
        for (int i = by.length - 1; i >= 0; i--) {
            Column column = by[i];
            if (column instanceof NumberColumn numbers
                    ? numbers.compare(a, b) != 0
                    : !((TextColumn) column).isSame(a, b)) {
                return false;
            }
        }
        return true;
    }

    void sort(int[] rows) {
        if (rows.length > 1 && by.length > 0) {
            Sorting sorting = new Sorting(rows, hints(rows));
            int[] bounds = sorting.boundsOfRuns();
            sorting.mergeRuns(bounds, 0, bounds.length - 1);
        }
    }

    private long[] hints(int[] rows) {
        long[] hints = new long[rows.length];
        if (by[0] instanceof TextColumn texts) {
            for (int i = 0; i < rows.length; i++) {
                hints[i] = hintOfCode.length > 0
                        ? hintOfCode[texts.code(rows[i])]
                        : hint(texts.words(), texts.code(rows[i]), 0);
            }
        } else if (by[0] instanceof NumberColumn numbers) {
            for (int i = 0; i < rows.length; i++) {
                long bits = Double.doubleToRawLongBits(numbers.orElse(rows[i], Double.NEGATIVE_INFINITY));
                hints[i] = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            }
        }
        return hints;
    }

    /** Leaves out the start that all words share, as in plot_000017. */
    private static long[] hintsOfWords(WordList words) {
        long[] hints = new long[words.size()];
        int shared = hints.length > 1 ? words.length(1) : 0;
        for (int code = 2; code < hints.length && shared > 0; code++) {
            shared = sharedWithFirst(words, code, Math.min(shared, words.length(code)));
        }
        for (int code = 1; code < hints.length; code++) {
            hints[code] = hint(words, code, shared);
        }
        return hints;
    }

    private static int sharedWithFirst(WordList words, int code, int most) {
        int shared = 0;
        while (shared < most && words.letter(code, shared) == words.letter(1, shared)) {
            shared++;
        }
        return shared;
    }

    /** Nine letters side by side. All beyond ASCII count as one, so nothing after such a letter may count. */
    private static long hint(WordList words, int code, int from) {
        long hint = 0;
        int letters = Math.min(words.length(code) - from, LETTERS_OF_HINT);
        for (int i = 0; i < letters; i++) {
            long letter = Math.min(words.letter(code, from + i), LAST_LETTER);
            hint |= letter << (BITS_OF_LETTER * (LETTERS_OF_HINT - 1 - i));
            if (letter == LAST_LETTER) {
                break;
            }
        }
        return hint;
    }

    private final class Sorting {
        private final int[] rows;
        private final long[] hints;
        private int[] spareRows = {};
        private long[] spareHints = {};

        Sorting(int[] rows, long[] hints) {
            this.rows = rows;
            this.hints = hints;
        }

        /** Where each run starts, and then where the last one ends. */
        int[] boundsOfRuns() {
            IntStream.Builder bounds = IntStream.builder().add(0);
            for (int i = 1; i < rows.length; i++) {
                if (!inOrder(hints[i - 1], rows[i - 1], i)) {
                    bounds.add(i);
                }
            }
            return bounds.add(rows.length).build().toArray();
        }

        void mergeRuns(int[] bounds, int from, int to) {
            if (to - from > 1) {
                // Numbered names come in runs of 9, 90, 900 and so on, so the rows are halved and not the runs.
                int half = Arrays.binarySearch(bounds, from + 1, to, (bounds[from] + bounds[to]) >>> 1);
                int middle = Math.min(half < 0 ? -half - 1 : half, to - 1);
                mergeRuns(bounds, from, middle);
                mergeRuns(bounds, middle, to);
                merge(bounds[from], bounds[middle], bounds[to]);
            }
        }

        private void merge(int from, int middle, int to) {
            int count = middle - from;
            if (spareRows.length < count) {
                spareRows = new int[count];
                spareHints = new long[count];
            }
            System.arraycopy(rows, from, spareRows, 0, count);
            System.arraycopy(hints, from, spareHints, 0, count);
            int left = 0;
            int right = middle;
            for (int next = from; left < count; next++) {
                if (right == to || inOrder(spareHints[left], spareRows[left], right)) {
                    hints[next] = spareHints[left];
                    rows[next] = spareRows[left++];
                } else {
                    hints[next] = hints[right];
                    rows[next] = rows[right++];
                }
            }
        }

        private boolean inOrder(long hint, int row, int later) {
            return hint == hints[later] ? compare(by, row, rows[later]) <= 0 : hint < hints[later];
        }
    }
}
