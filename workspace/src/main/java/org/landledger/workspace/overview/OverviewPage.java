package org.landledger.workspace.overview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.results.Breakdown;
import org.landledger.workspace.results.Codes;
import org.landledger.workspace.results.Selection;
import org.landledger.workspace.results.Split;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Net emissions over time, with key categories, open findings and what awaits the user. */
public final class OverviewPage implements Section {
    private static final List<Split> SPLITS = List.of(Split.CATEGORY, Split.SOURCE, Split.GAS);
    private static final int MOST_TASKS = 4;

    /** What the template shows; there is no trend if the run estimates no emission or removal. */
    public record Model(
            @Nullable Emissions trend, List<Option> scopes, Paged<Agenda.Task> tasks, OpenFindings findings) {
        public long moreTasks() {
            return tasks.total() - tasks.items().size();
        }
    }

    /** The figures of the page. */
    public record Emissions(
            String lead,
            List<Headlines.Stat> stats,
            List<Option> splits,
            Chart chart,
            boolean hasBand,
            boolean isAnalysing,
            DataTable keyCategories) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name", visit -> visit.withRun(visit.text("overview.title"), run -> show(visit, run)));
        routes.post(
                "/inventories/:name/band",
                visit -> visit.withRun(visit.text("overview.title"), run -> {
                    Bands.start(visit, run);
                    return Redirect.to(
                            visit.home().with("by", visit.query("by")).with("scope", visit.query("scope")));
                }));
    }

    private static Page show(Visit visit, Run run) {
        String scope = visit.query("scope").equals(Codes.ALL) ? Codes.ALL : Codes.FARMED;
        Breakdown net = Breakdown.fetch(visit, run.id(), Selection.netOf(scope), Split.asked(visit, SPLITS));
        Optional<LastSubmission> submission = LastSubmission.fetch(visit, net.selection());
        Emissions trend = net.years().isEmpty() ? null : emissions(visit, run, net, submission);
        Model model = new Model(
                trend,
                Stream.of(Codes.FARMED, Codes.ALL)
                        .map(code -> new Option(
                                visit.here().with("scope", code).toString(),
                                Codes.name(visit.texts(), code),
                                code.equals(scope)))
                        .toList(),
                Paged.of(Agenda.fetch(visit, run, submission), 0, MOST_TASKS),
                OpenFindings.fetch(visit, run));
        Page page = Page.of("overview/overview", visit.text("overview.title"), model);
        return trend == null ? page : page.offering(List.of(trend.chart(), trend.keyCategories()));
    }

    private static Emissions emissions(Visit visit, Run run, Breakdown net, Optional<LastSubmission> submission) {
        Texts texts = visit.texts();
        String scope = net.selection().category();
        Bands bands = Bands.fetch(visit, run, scope);
        int first = net.years().get(0);
        int last = net.years().get(net.years().size() - 1);
        return new Emissions(
                texts.get("overview.lead." + scope, first == last ? first : first + "–" + last),
                new Headlines(net, texts, visit.home()).all(bands, submission),
                net.split().tabs(visit, SPLITS),
                chart(texts, net, bands, submission),
                !bands.byYear().isEmpty(),
                bands.isRunning(),
                new KeyCategoryTable(texts, visit.home(), net.unit(texts), first, last).fetch(visit, run));
    }

    private static Chart chart(Texts texts, Breakdown net, Bands bands, Optional<LastSubmission> submission) {
        Unit unit = net.unit(texts);
        TimeSeries plot = net.bars(texts)
                .total(
                        texts.get("overview.net"),
                        net.yearly(unit, year -> net.whole(year).amount()));
        if (!bands.byYear().isEmpty()) {
            plot = plot.band(texts.get("overview.band"), net.yearly(unit, bands::low), net.yearly(unit, bands::high));
        }
        if (submission.isPresent()) {
            LastSubmission last = submission.get();
            plot = plot.comparison(
                    texts.get("overview.submission", last.name()),
                    net.yearly(
                            unit,
                            year -> last.totals()
                                    .of(net.selection().category(), year)
                                    .amount()));
        }
        return new Chart(
                        "net-emissions",
                        texts.get("overview.chart." + net.split().id()),
                        texts.get("overview.yearly", unit.name()),
                        plot)
                .withNote(texts.get("common.sign"));
    }
}
