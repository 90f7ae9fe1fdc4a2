package org.landledger.workspace.changes;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.ChangedRows;
import org.landledger.workspace.rows.Captions;
import org.landledger.workspace.view.Texts;

/**
 * The changed rows of one table.
 *
 * @param columns those worth showing, the key first: of a wide table, only the key and what differs
 */
public record ChangedTable(TableSpec spec, List<String> columns, List<RowPair> rows) {
    private static final int NARROW = 7;

    static ChangedTable of(String table, List<ChangedRows> changes) {
        TableSpec spec = Catalogue.named(table).orElseThrow();
        List<RowPair> rows =
                changes.stream().flatMap(change -> RowPair.of(change).stream()).toList();
        Set<String> keys = changes.stream()
                .flatMap(change -> change.key().keySet().stream())
                .collect(Collectors.toSet());
        List<String> filled = rows.stream()
                .flatMap(RowPair::columns)
                .distinct()
                .sorted(Comparator.<String, Boolean>comparing(column -> !keys.contains(column))
                        .thenComparing(spec.columnOrder()))
                .toList();
        List<String> shown = filled.stream()
                .filter(column -> filled.size() <= NARROW
                        || keys.contains(column)
                        || rows.stream().anyMatch(row -> row.differs(column)))
                .toList();
        return new ChangedTable(spec, shown, rows);
    }

    public Captions captions(Texts texts) {
        return new Captions(texts, spec);
    }
}
