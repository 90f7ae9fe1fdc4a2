package org.landledger.workspace.results;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.figure.Quantity;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The figures of the newest run, filtered and split as the address says. */
public final class ResultsPage implements Section {
    /** What the template shows. */
    public record Model(
            Filters filters,
            String by,
            List<Option> tabs,
            List<Option> crumbs,
            DataTable table,
            @Nullable Chart chart) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/inventories/:name/results",
                visit -> visit.withRun(visit.text("results.title"), run -> show(visit, run)));
    }

    private static Page show(Visit visit, Run run) {
        Selection selection = Selection.asked(visit);
        List<Split> offered = Arrays.stream(Split.values())
                .filter(split -> split != Split.GAS || selection.quantity() == Quantity.CO2E)
                .toList();
        Split split = Split.asked(visit, offered);
        Breakdown breakdown = fetch(visit, run, selection, split);
        ResultTable results = new ResultTable(breakdown, visit.texts(), visit.home(), years(visit, breakdown));
        DataTable table = visit.isDownload() ? results.whole() : results.page(visit.query("offset", 0), visit.here());
        Chart chart = chart(visit.texts(), breakdown);
        Model model = new Model(
                Filters.of(visit, run, breakdown),
                split.id(),
                split.tabs(visit, offered),
                selection.crumbs(visit.texts(), visit.home().at("results")),
                table,
                breakdown.layers().isEmpty() ? null : chart);
        return Page.of("results/results", visit.text("results.title"), model, table, chart);
    }

    /** The API does not know a stratum that has no figures, but the form offers it. */
    private static Breakdown fetch(Visit visit, Run run, Selection selection, Split split) {
        try {
            return Breakdown.fetch(visit, run.id(), selection, split);
        } catch (Refusal refusal) {
            if (refusal.status() != 404 || selection.stratum().isEmpty()) {
                throw refusal;
            }
            Totals none = new Totals(List.of());
            return new Breakdown(selection, split, none, none);
        }
    }

    private static List<Integer> years(Visit visit, Breakdown breakdown) {
        String year = visit.query("year");
        if (year.equals(Filters.EVERY_YEAR) || (year.isEmpty() && visit.isDownload())) {
            return breakdown.years();
        }
        return year.isEmpty() ? ResultTable.landmarks(breakdown.years()) : List.of(visit.wholeNumber(year));
    }

    private static Chart chart(Texts texts, Breakdown breakdown) {
        Unit unit = breakdown.unit(texts);
        TimeSeries plot = breakdown
                .bars(texts)
                .total(
                        texts.get("results.total"),
                        breakdown.yearly(unit, year -> breakdown.whole(year).amount()));
        return new Chart("series", texts.get("results.chart"), unit.name(), plot)
                .withNote(breakdown.selection().name(texts));
    }
}
