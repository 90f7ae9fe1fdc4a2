package org.landledger.workspace.chart;

import java.util.List;
import java.util.stream.Stream;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/** The way from one total to another, change by change. */
public record Waterfall(List<Step> steps) implements Plot {
    /**
     * A change, or a total, which changes nothing.
     *
     * @param level where the sum stands after it
     */
    public record Step(String label, boolean isTotal, double change, double level) {}

    public static Waterfall from(String label, double start) {
        return new Waterfall(List.of(new Step(label, true, 0, start)));
    }

    public Waterfall step(String label, double change) {
        return with(new Step(label, false, change, level() + change));
    }

    /** Ends with the total that the changes lead to. */
    public Waterfall to(String label) {
        return with(new Step(label, true, 0, level()));
    }

    @Override
    public void tabulate(DataTable table, String unit, Texts texts) {
        table.textColumn(texts.get("chart.step"))
                .numberColumn(texts.get("chart.change"), unit)
                .numberColumn(texts.get("chart.level"), unit);
        for (Step step : steps) {
            Cell change = step.isTotal() ? Cell.BLANK : Amounts.cell(step.change());
            table.row(
                    step.isTotal() ? "total" : "",
                    List.of(Cell.text(step.label()), change, Amounts.cell(step.level())));
        }
    }

    private double level() {
        return steps.get(steps.size() - 1).level();
    }

    private Waterfall with(Step step) {
        return new Waterfall(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }
}
