package org.landledger.revisions.edit;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;

/** Finds the rows that have each of some words within a cell, in any case. */
record WordSearch(List<String> words) {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PART_OF_NUMBER = Pattern.compile("[-+.\\deE]+");

    static WordSearch of(String text) {
        return new WordSearch(SPACES.splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList());
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    IntPredicate in(Table rows) {
        return words.stream().map(word -> anyCellHolds(rows, word)).reduce(row -> true, IntPredicate::and);
    }

    private static IntPredicate anyCellHolds(Table rows, String word) {
        boolean numeric = PART_OF_NUMBER.matcher(word).matches();
        IntPredicate found = row -> false;
        for (Column column : rows.columns().values()) {
            if (column instanceof TextColumn text) {
                BitSet codes = codesHolding(text, word);
                found = codes.isEmpty() ? found : found.or(row -> codes.get(text.code(row)));
            } else if (numeric) {
                found = found.or(row -> holds(column.text(row), word));
            }
        }
        return found;
    }

    /** Looks at each distinct word once, however many rows have it. */
    private static BitSet codesHolding(TextColumn column, String word) {
        BitSet codes = new BitSet();
        for (int code = 0; code < column.codes(); code++) {
            codes.set(code, holds(column.word(code), word));
        }
        return codes;
    }

    private static boolean holds(String cell, String word) {
        for (int start = 0; start + word.length() <= cell.length(); start++) {
            if (cell.regionMatches(true, start, word, 0, word.length())) {
                return true;
            }
        }
        return false;
    }
}
