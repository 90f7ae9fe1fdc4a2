package org.landledger.workspace.changes;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.landledger.tables.csv.CsvOutput;
import org.landledger.workspace.api.ChangedRows;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Pager;
import org.landledger.workspace.web.Visit;

/**
 * Changed rows for the tag {@code {#changes of=m.changes /}}.
 *
 * @param source all of them, of which the tables may show one page
 */
public record ChangeTables(
        List<ChangedTable> tables, @Nullable Pager pager, Source source) implements Figure {
    private static final int SHOWN = 25;
    private static final int FETCHED = 10_000;

    /** Fetches a page of changes. */
    @FunctionalInterface
    public interface Source {
        Paged<ChangedRows> page(long offset, int limit);
    }

    public static ChangeTables of(List<ChangedRows> changes) {
        return new ChangeTables(byTable(changes), null, (offset, limit) -> Paged.of(changes, offset, limit));
    }

    /** The page that the visit's {@code ?offset=} asks for. */
    public static ChangeTables paged(Visit visit, Source source) {
        Paged<ChangedRows> page = source.page(visit.query("offset", 0), SHOWN);
        return new ChangeTables(byTable(page.items()), new Pager(page, visit.here()), source);
    }

    @Override
    public String id() {
        return "changed-rows";
    }

    /** One line for each cell that differs. Only one page is in memory at a time. */
    @Override
    public void writeCsv(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out, List.of("table", "key", "column", "before", "after"));
        long offset = 0;
        Paged<ChangedRows> page;
        do {
            page = source.page(offset, FETCHED);
            for (ChangedRows change : page.items()) {
                write(change, csv);
            }
            offset += page.items().size();
        } while (offset < page.total() && !page.items().isEmpty());
        csv.finish();
    }

    private static void write(ChangedRows change, CsvOutput csv) throws IOException {
        String key = change.key().entrySet().stream()
                .map(cell -> cell.getKey() + "=" + cell.getValue())
                .collect(Collectors.joining("; "));
        for (RowPair row : RowPair.of(change)) {
            for (String column : row.columns().filter(row::differs).toList()) {
                for (String cell : List.of(change.table(), key, column, row.was(column), row.now(column))) {
                    csv.text(cell);
                }
                csv.endRow();
            }
        }
    }

    private static List<ChangedTable> byTable(List<ChangedRows> changes) {
        return changes.stream()
                .collect(Collectors.groupingBy(ChangedRows::table, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(table -> ChangedTable.of(table.getKey(), table.getValue()))
                .toList();
    }
}
