package org.landledger.workspace.rows;

import java.util.List;
import java.util.Map;

/** Rows to put into a table and keys to take out of it, as the API takes them. */
public record Patch(List<Map<String, String>> upsert, List<Map<String, String>> delete) {
    public static Patch putting(List<Map<String, String>> rows) {
        return new Patch(rows, List.of());
    }

    static Patch deleting(RowKey key) {
        return new Patch(List.of(), List.of(key.address()));
    }

    /** Puts rows in place of those with a key, which goes too if they have another. */
    static Patch replacing(RowKey old, List<Map<String, String>> rows) {
        boolean keepsKey = RowKey.of(old.table(), rows.get(0)).cells().equals(old.cells());
        return new Patch(rows, keepsKey ? List.of() : List.of(old.address()));
    }
}
