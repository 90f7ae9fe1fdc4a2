package org.landledger.revisions.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;

/**
 * One page of the rows of a table that have certain cells.
 *
 * @param rows the filled cells of each row
 * @param total how many rows match, on all pages
 */
public record RowSearch(List<Map<String, String>> rows, long total) {

    /**
     * Opens one part at a time, and only those that it must.
     *
     * @param wanted a blank value finds blank cells
     * @param words each must be found in some cell of the row; blank for all rows
     */
    public static RowSearch of(
            Inventory inventory, TableSpec table, Map<String, String> wanted, String words, long offset, int limit) {
        Map<String, String> cells = canonical(table, wanted);
        String onlyPart = table.cut() instanceof Cut.ByStratum ? cells.remove("stratum") : null;
        WordSearch search = WordSearch.of(words);
        List<Map<String, String>> page = new ArrayList<>();
        long total = 0;
        for (Part part : inventory.parts(table).values()) {
            if (onlyPart != null && !onlyPart.equals(part.name())) {
                continue;
            }
            if (cells.isEmpty() && search.isEmpty() && (page.size() == limit || total + part.size() <= offset)) {
                total += part.size();
                continue;
            }
            Table rows = part.table();
            int[] matches = matches(rows, cells).filter(search.in(rows)).toArray();
            Arrays.stream(matches)
                    .skip(Math.max(0, offset - total))
                    .limit(limit - page.size())
                    .forEach(row -> page.add(rows.cells(row)));
            total += matches.length;
        }
        return new RowSearch(page, total);
    }

    private static IntStream matches(Table rows, Map<String, String> cells) {
        IntStream matches = IntStream.range(0, rows.size());
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            Column column = rows.columns().get(cell.getKey());
            matches = matches.filter(row -> cell.getValue().equals(column == null ? "" : column.text(row)));
        }
        return matches;
    }

    static Map<String, String> canonical(TableSpec table, Map<String, String> wanted) {
        Findings findings = new Findings();
        Map<String, String> cells = new HashMap<>();
        wanted.forEach((name, cell) -> table.column(name)
                .ifPresentOrElse(
                        column -> cells.put(name, Cells.canonical(column, cell)),
                        () -> findings.add(Finding.at(
                                Severity.ERROR,
                                table.name(),
                                0,
                                name,
                                "there is no such column. " + Wording.suggest(name, table.columnNames())))));
        findings.refuseOnError();
        return cells;
    }
}
