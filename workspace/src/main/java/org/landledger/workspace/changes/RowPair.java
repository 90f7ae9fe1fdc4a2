package org.landledger.workspace.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.landledger.workspace.api.ChangedRows;

/** One row before and after a change. A side is empty where there was no row. */
public record RowPair(Map<String, String> before, Map<String, String> after) {
    /** What became of a row, with the tone of its badge. */
    public enum Fate {
        ADDED("good"),
        CHANGED("info"),
        REMOVED("bad"),
        KEPT("plain");

        private final String tone;

        Fate(String tone) {
            this.tone = tone;
        }

        public String tone() {
            return tone;
        }

        public String textKey() {
            return "changes." + name().toLowerCase(Locale.ROOT);
        }
    }

    /** Rows that add up share a key and have no identity, so equal ones are paired first, and the rest in order. */
    static List<RowPair> of(ChangedRows change) {
        List<RowPair> pairs = new ArrayList<>();
        List<Map<String, String>> gone = new ArrayList<>();
        List<Map<String, String>> come = new ArrayList<>(change.after());
        for (Map<String, String> row : change.before()) {
            if (come.remove(row)) {
                pairs.add(new RowPair(row, row));
            } else {
                gone.add(row);
            }
        }
        for (int i = 0; i < Math.max(gone.size(), come.size()); i++) {
            pairs.add(new RowPair(i < gone.size() ? gone.get(i) : Map.of(), i < come.size() ? come.get(i) : Map.of()));
        }
        return pairs;
    }

    public Fate fate() {
        if (before.equals(after)) {
            return Fate.KEPT;
        }
        if (before.isEmpty()) {
            return Fate.ADDED;
        }
        return after.isEmpty() ? Fate.REMOVED : Fate.CHANGED;
    }

    public String was(String column) {
        return before.getOrDefault(column, "");
    }

    public String now(String column) {
        return after.getOrDefault(column, "");
    }

    public boolean differs(String column) {
        return !was(column).equals(now(column));
    }

    /** Whether the row stays, and this cell of it changes. */
    public boolean replaces(String column) {
        return fate() == Fate.CHANGED && differs(column);
    }

    /** The cell as the row last had it. */
    public String last(String column) {
        return after.isEmpty() ? was(column) : now(column);
    }

    Stream<String> columns() {
        return Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct();
    }
}
