package org.landledger.workspace.chart;

import java.util.List;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/** Horizontal bars, the first on top. */
public record Bars(List<Bar> bars) implements Plot {
    /** One bar, which may be negative. */
    public record Bar(String label, double value) {}

    @Override
    public void tabulate(DataTable table, String unit, Texts texts) {
        table.textColumn(texts.get("chart.item")).numberColumn(texts.get("chart.amount"), unit);
        bars.forEach(bar -> table.row(Cell.text(bar.label()), Amounts.cell(bar.value())));
    }
}
