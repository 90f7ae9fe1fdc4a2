package org.landledger.methods.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words by their codes, end to end in one array. A million names of parcels are then two objects to the collector, and
 * only those that are read become strings. Immutable.
 */
final class WordList {
    private final char[] letters;

    /** Where each word starts, and then where the last one ends. */
    private final int[] starts;

    /** Threads may race to fill it, since they make equal strings. */
    private @Nullable String[] strings = {};

    /** Takes the arrays over. */
    WordList(char[] letters, int[] starts) {
        this.letters = letters;
        this.starts = starts;
    }

    static WordList of(List<String> words) {
        int[] starts = new int[words.size() + 1];
        for (int code = 0; code < words.size(); code++) {
            starts[code + 1] = starts[code] + words.get(code).length();
        }
        return new WordList(String.join("", words).toCharArray(), starts);
    }

    int size() {
        return starts.length - 1;
    }

    String get(int code) {
        @Nullable String[] made = strings;
        if (made.length == 0) {
            made = new String[size()];
            strings = made;
        }
        String word = made[code];
        if (word == null) {
            word = new String(letters, starts[code], length(code));
            made[code] = word;
        }
        return word;
    }

    int length(int code) {
        return starts[code + 1] - starts[code];
    }

    int letterCount() {
        return letters.length;
    }

    char letter(int code, int index) {
        return letters[starts[code] + index];
    }

    /** As {@link String#hashCode}. */
    int hash(int code) {
        return Words.hash(letters, starts[code], length(code));
    }

    /** As {@link String#compareTo}. */
    int compare(int a, int b) {
        return Arrays.compare(letters, starts[a], starts[a + 1], letters, starts[b], starts[b + 1]);
    }

    boolean isAscii() {
        int bits = 0;
        for (char letter : letters) {
            bits |= letter;
        }
        return bits <= Byte.MAX_VALUE;
    }

    /** The code that each word has among others, to which it is added if it is new. */
    int[] codesAmong(Words others) {
        int[] codes = new int[size()];
        for (int code = 0; code < codes.length; code++) {
            codes[code] = codeAmong(others, code);
        }
        return codes;
    }

    int codeAmong(Words others, int code) {
        return others.codeOf(letters, starts[code], length(code));
    }
}
