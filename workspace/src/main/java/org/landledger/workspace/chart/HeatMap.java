package org.landledger.workspace.chart;

import java.util.List;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/**
 * A matrix whose larger cells are darker.
 *
 * @param cells row by row; none is negative, and NaN leaves one blank
 */
public record HeatMap(
        String rowTitle, String columnTitle, List<String> rows, List<String> columns, List<List<Double>> cells)
        implements Plot {
    @Override
    public void tabulate(DataTable table, String unit, Texts texts) {
        table.textColumn(texts.get("chart.corner", rowTitle, columnTitle));
        columns.forEach(column -> table.numberColumn(column, unit));
        for (int row = 0; row < rows.size(); row++) {
            table.row("", Amounts.row(rows.get(row), cells.get(row).stream()));
        }
    }
}
