package org.landledger.tables.sheet;

/** The codes of the words that a column has met, by their two {@link Octets}. */
final class ShortWords {
    static final int UNKNOWN = 0;

    private static final long SPREAD = 0x9E3779B97F4A7C15L;
    /** A slot holds the two octets and the code. */
    private static final int SLOT = 3;

    private int bits = 6;
    /** Open addressing. No word is empty, so a slot that begins with 0 is free. */
    private long[] slots = new long[SLOT << bits];

    private int size;

    int codeOf(long first, long second) {
        return (int) slots[find(first, second) + 2];
    }

    /** Takes a word that is {@link #UNKNOWN}. */
    void put(long first, long second, int code) {
        store(first, second, code);
        if (2 * ++size > 1 << bits) {
            grow();
        }
    }

    private void store(long first, long second, long code) {
        int at = find(first, second);
        slots[at] = first;
        slots[at + 1] = second;
        slots[at + 2] = code;
    }

    private int find(long first, long second) {
        int at = SLOT * (int) (((first + 31 * second) * SPREAD) >>> (Long.SIZE - bits));
        while ((slots[at] != first || slots[at + 1] != second) && slots[at] != 0) {
            at = at + SLOT == slots.length ? 0 : at + SLOT;
        }
        return at;
    }

    private void grow() {
        long[] old = slots;
        bits += 3;
        slots = new long[SLOT << bits];
        for (int at = 0; at < old.length; at += SLOT) {
            if (old[at] != 0) {
                store(old[at], old[at + 1], old[at + 2]);
            }
        }
    }
}
