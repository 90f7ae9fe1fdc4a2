package org.landledger.workspace.rows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.Link;

/**
 * What names a row, or a group of rows that add up.
 *
 * @param cells the filled key cells
 * @param stratum spares the search of the other strata where it is no part of the key; may be blank
 */
public record RowKey(TableSpec table, Map<String, String> cells, String stratum) {
    private static final String STRATUM = "stratum";

    public static RowKey of(TableSpec table, Map<String, String> row) {
        Map<String, String> cells = new LinkedHashMap<>();
        Stream.concat(table.columnNames().stream(), row.keySet().stream().sorted())
                .filter(column ->
                        isKey(table, column) && !row.getOrDefault(column, "").isEmpty())
                .forEach(column -> cells.put(column, row.getOrDefault(column, "")));
        return new RowKey(table, cells, table.cut() instanceof Cut.ByStratum ? row.getOrDefault(STRATUM, "") : "");
    }

    static boolean isKey(TableSpec table, String column) {
        return table.column(column).filter(ColumnSpec::key).isPresent();
    }

    RowKey inAnyStratum() {
        return new RowKey(table, cells, "");
    }

    /** The cells by which a link or a deletion names it. */
    Map<String, String> address() {
        Map<String, String> address = new LinkedHashMap<>(cells);
        if (!stratum.isEmpty()) {
            address.put(STRATUM, stratum);
        }
        return address;
    }

    /** A list of the API, narrowed to the declared key cells, blank ones too. */
    Link narrow(Link list) {
        Link link = cells.containsKey(STRATUM) ? list : list.with(STRATUM, stratum);
        for (ColumnSpec column : table.columns()) {
            if (column.key()) {
                link = link.adding(column.name(), cells.getOrDefault(column.name(), ""));
            }
        }
        return link;
    }

    /** Whether a row of that list has this key. Further keys are compared here, since a filter cannot say "no others". */
    boolean admits(Map<String, String> row) {
        return table.further() != TableSpec.Further.KEYS || of(table, row).cells.equals(cells);
    }
}
