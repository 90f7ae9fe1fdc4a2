package org.landledger.workspace.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.web.Visit;

/** One page of a table's rows with its search and filters, for the template {@code data/listing}. */
public record RowListing(
        TableSite site, DataTable table, List<Input> filters, Inputs inputs, boolean isNarrowed, Link newRow) {
    private static final int ROWS = 50;
    private static final Set<String> NOT_COLUMNS = Set.of("search", "offset", "limit", "revision");

    public static RowListing of(Visit visit, TableSite site) {
        Map<String, String> cells = cellsInAddress(visit);
        String search = visit.query("search").strip();
        Link rows = site.api().at("rows").withAll(cells).with("search", search);
        Paged<Row> page =
                visit.api().page(rows.with("offset", visit.query("offset", 0)).with("limit", ROWS), Row.class);
        boolean isNarrowed = !cells.isEmpty() || !search.isEmpty();
        DataTable table = new DataTable("rows", visit.text(isNarrowed ? "data.rows.found" : "data.rows", page.total()))
                .noting(page.items().isEmpty() ? "" : visit.text("data.rows.note"))
                .orElse(visit.text(isNarrowed ? "data.rows.noneFound" : "data.rows.none"))
                .paged(page, site.listing().withAll(cells).with("search", search))
                .downloadedFrom(site.file());
        fill(table, visit, site, page.items());
        Inputs inputs = new Inputs(visit, site.spec());
        List<Input> filters = filterColumns(site.spec(), cells)
                .map(column -> inputs.filter(column, cells.getOrDefault(column.name(), "")))
                .toList();
        return new RowListing(site, table, filters, inputs, isNarrowed, site.newRow(cells));
    }

    /** The parameters of the address that name a column and are not blank. */
    static Map<String, String> cellsInAddress(Visit visit) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (Map.Entry<String, String> parameter : visit.here().parameters()) {
            if (!NOT_COLUMNS.contains(parameter.getKey())
                    && !parameter.getValue().isBlank()) {
                cells.put(parameter.getKey(), parameter.getValue().strip());
            }
        }
        return cells;
    }

    private static Stream<ColumnSpec> filterColumns(TableSpec table, Map<String, String> cells) {
        Stream<String> usual = table.columns().stream()
                .filter(column ->
                        column.key() ? column.required() : column.name().equals("stratum"))
                .map(ColumnSpec::name);
        return Stream.concat(usual, cells.keySet().stream()).distinct().flatMap(name -> table.column(name).stream());
    }

    private static void fill(DataTable table, Visit visit, TableSite site, List<Row> rows) {
        Captions captions = new Captions(visit.texts(), site.spec());
        List<String> columns = columns(site.spec(), rows);
        for (String column : columns) {
            if (captions.isNumeric(column)) {
                table.numberColumn(captions.name(column), captions.unit(column));
            } else {
                table.textColumn(captions.name(column));
            }
        }
        for (Row row : rows) {
            List<Cell> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(captions.cell(column, row.text(column))));
            Cell first = cells.get(0).text().isEmpty() ? Cell.text(visit.text("data.any")) : cells.get(0);
            cells.set(0, first.linkedTo(site.row(row.cells())).styled("nowrap"));
            table.row("", cells);
        }
    }

    /** The first column and those that some row fills: keys first, and the note last. */
    static List<String> columns(TableSpec table, List<Row> rows) {
        Set<String> filled = new TreeSet<>(Set.of(table.columnNames().get(0)));
        rows.forEach(row -> filled.addAll(row.cells().keySet()));
        return RowForm.inOrder(table, filled).stream().filter(filled::contains).toList();
    }
}
