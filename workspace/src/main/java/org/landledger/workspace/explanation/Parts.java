package org.landledger.workspace.explanation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.chart.Bars;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.results.Breakdown;
import org.landledger.workspace.results.Codes;
import org.landledger.workspace.results.Split;
import org.landledger.workspace.results.Total;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/**
 * What a subtotal is made of in one year. Each part leads to its own explanation.
 *
 * @param address of the page, without a selection
 */
record Parts(Breakdown breakdown, int year, Texts texts, Link address) {
    /** The largest first. */
    List<Total> all() {
        Stream<String> groups = breakdown.split() == Split.CATEGORY
                ? Codes.parts(breakdown.selection().category()).stream()
                : breakdown.parts().groups().stream();
        return groups.map(group -> breakdown.parts().of(group, year))
                .filter(total -> total.value() != null || !total.notation().isEmpty())
                .sorted(Comparator.comparingDouble(total -> total.value() == null ? 1 : -Math.abs(total.amount())))
                .toList();
    }

    DataTable table() {
        Split split = breakdown.split();
        Unit unit = breakdown.unit(texts);
        DataTable table = new DataTable("parts", texts.get("explanation.parts"))
                .noting(texts.get("explanation.parts.note"))
                .orElse(texts.get("explanation.parts.none", year))
                .textColumn(split.heading(texts))
                .numberColumn(Integer.toString(year), unit.name());
        List<Total> parts = all();
        for (Total part : parts) {
            Link link = breakdown.selection().within(split, part.group()).on(address);
            table.row(Cell.text(split.label(texts, part.group())).linkedTo(link), part.cell(unit));
        }
        if (!parts.isEmpty()) {
            table.row(
                    "total",
                    List.of(
                            Cell.text(texts.get("results.total")),
                            breakdown.whole(year).cell(unit)));
        }
        return table;
    }

    Chart chart() {
        Unit unit = breakdown.unit(texts);
        List<Bars.Bar> bars = all().stream()
                .filter(part -> part.value() != null)
                .map(part -> new Bars.Bar(breakdown.split().label(texts, part.group()), part.amount() / unit.size()))
                .toList();
        return new Chart("sizes", texts.get("explanation.sizes"), unit.name(), new Bars(bars));
    }
}
