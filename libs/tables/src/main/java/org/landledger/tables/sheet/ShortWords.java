package org.landledger.tables.sheet;

import java.util.Arrays;

/**
 * The codes of words that a column has lately met, by their two {@link Octets}. It stays small enough for a processor's
 * cache by forgetting them all when it is full, as under a column of names that never repeat.
 */
final class ShortWords {
    static final int UNKNOWN = 0;
    static final int LONGEST = 2 * Long.BYTES;

    private static final long SPREAD = 0x9E3779B97F4A7C15L;
    /** A slot holds the two octets and the code. */
    private static final int SLOT = 3;

    private static final int FEW_BITS = 8;
    private static final int FEW_WORDS = 32;
    private static final int MOST_BITS = 11;
    private static final int MOST_WORDS = 768;

    private int bits = FEW_BITS;
    /** Open addressing. No word is empty, so a slot that begins with 0 is free. */
    private long[] slots = new long[SLOT << bits];

    private int size;

    int codeOf(long first, long second) {
        int at = home(first, second);
        return (int) slots[(slots[at] == first && slots[at + 1] == second ? at : find(first, second)) + 2];
    }

    /** Takes a word that is {@link #UNKNOWN}. */
    void put(long first, long second, int code) {
        if (size == (bits == FEW_BITS ? FEW_WORDS : MOST_WORDS)) {
            forget();
        }
        size++;
        int at = find(first, second);
        slots[at] = first;
        slots[at + 1] = second;
        slots[at + 2] = code;
    }

    private int find(long first, long second) {
        int at = home(first, second);
        while ((slots[at] != first || slots[at + 1] != second) && slots[at] != 0) {
            at = at + SLOT == slots.length ? 0 : at + SLOT;
        }
        return at;
    }

    private int home(long first, long second) {
        return SLOT * (int) (((first + 31 * second) * SPREAD) >>> (Long.SIZE - bits));
    }

    private void forget() {
        if (bits == FEW_BITS) {
            bits = MOST_BITS;
            slots = new long[SLOT << bits];
        } else {
            Arrays.fill(slots, 0);
        }
        size = 0;
    }
}
