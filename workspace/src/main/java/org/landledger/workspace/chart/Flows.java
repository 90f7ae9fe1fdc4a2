package org.landledger.workspace.chart;

import java.util.List;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/**
 * Streams from nodes on the left to the same nodes on the right.
 *
 * @param nodes in the order that gives them their places and colours
 */
public record Flows(List<String> nodes, List<Flow> flows) implements Plot {
    /** A positive amount that went from one node to another. */
    public record Flow(String from, String to, double value) {}

    @Override
    public void tabulate(DataTable table, String unit, Texts texts) {
        table.textColumn(texts.get("chart.from"))
                .textColumn(texts.get("chart.to"))
                .numberColumn(texts.get("chart.amount"), unit);
        flows.forEach(flow -> table.row(Cell.text(flow.from()), Cell.text(flow.to()), Amounts.cell(flow.value())));
    }
}
