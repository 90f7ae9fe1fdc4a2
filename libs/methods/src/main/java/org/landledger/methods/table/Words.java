package org.landledger.methods.table;

import java.util.Arrays;

/** Gives each distinct word a code, in order of arrival, without making a string of it. */
final class Words {
    private static final int SPREAD = 0x9E3779B9;
    private static final int FEW = 16;

    private char[] letters;
    private int[] starts;

    /** Open addressing; a slot holds a word's hash in its upper half and its code in the lower, or 0 if free. */
    private long[] slots;

    private int shift;
    private int size = 1;

    Words() {
        this(FEW, 4 * FEW);
    }

    /** With room for so many words and letters. */
    Words(int words, int letters) {
        this.letters = new char[letters];
        this.starts = new int[words + 2];
        this.slots = new long[2 * Integer.highestOneBit(words + words / 2 + FEW)];
        this.shift = Integer.numberOfLeadingZeros(slots.length - 1);
    }

    int size() {
        return size;
    }

    int codeOf(String word) {
        return codeOf(word.toCharArray(), 0, word.length());
    }

    int codeOf(char[] buffer, int offset, int length) {
        if (length == 0) {
            return TextColumn.BLANK;
        }
        int hash = hash(buffer, offset, length);
        for (int slot = home(hash); ; slot = next(slot)) {
            long entry = slots[slot];
            if (entry == 0) {
                return insert(slot, hash, buffer, offset, length);
            }
            if ((int) (entry >> 32) == hash && isSpelt((int) entry, buffer, offset, length)) {
                return (int) entry;
            }
        }
    }

    static int hash(char[] buffer, int offset, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + buffer[offset + i];
        }
        return hash;
    }

    WordList toList() {
        return new WordList(Arrays.copyOf(letters, starts[size]), Arrays.copyOf(starts, size + 1));
    }

    private boolean isSpelt(int code, char[] buffer, int offset, int length) {
        return Arrays.equals(letters, starts[code], starts[code + 1], buffer, offset, offset + length);
    }

    private int insert(int slot, int hash, char[] buffer, int offset, int length) {
        int code = size++;
        int end = Math.addExact(starts[code], length);
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        if (end > letters.length) {
            letters = Arrays.copyOf(letters, Math.max(end, 2 * end));
        }
        System.arraycopy(buffer, offset, letters, starts[code], length);
        starts[size] = end;
        slots[slot] = (long) hash << 32 | code;
        if (size > slots.length / 3 * 2) {
            grow();
        }
        return code;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        shift--;
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> 32));
                while (slots[slot] != 0) {
                    slot = next(slot);
                }
                slots[slot] = entry;
            }
        }
    }

    private int home(int hash) {
        return (hash * SPREAD) >>> shift;
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
