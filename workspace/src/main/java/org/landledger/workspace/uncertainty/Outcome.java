package org.landledger.workspace.uncertainty;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.uncertainty.Share;
import org.landledger.methods.uncertainty.Target;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.chart.Bars;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/** What a complete analysis found, for the category and the year that the address chooses. */
public record Outcome(
        List<Option> categories,
        List<Option> years,
        List<Intervals.Headline> headlines,
        Chart series,
        List<Chart> contributors,
        DataTable table,
        DataTable unstated) {
    private static final int MOST_CONTRIBUTORS = 10;

    /** Empty if the run has no emissions to be uncertain about. */
    static Optional<Outcome> read(Visit visit, Run run, Link analysis) {
        Intervals intervals = new Intervals(
                ranges(visit, analysis.at("intervals")), ranges(visit, analysis.at("trends")), visit.texts());
        List<Integer> years = intervals.years();
        List<String> categories = intervals.categories();
        if (categories.isEmpty()) {
            return Optional.empty();
        }
        int year = visit.query("year", years.get(years.size() - 1));
        String category = visit.query("category").isEmpty() ? categories.get(0) : visit.query("category");
        if (!years.contains(year) || !categories.contains(category)) {
            throw new Refusal(404, visit.text("uncertainty.unknown", category, year));
        }
        return Optional.of(new Outcome(
                Option.of(categories, intervals::name, category),
                Option.of(years.stream().map(String::valueOf).toList(), each -> each, Integer.toString(year)),
                intervals.headlines(category, year),
                intervals.chart(category),
                contributors(visit.api().all(analysis.at("shares"), Share.class), years, visit.texts()),
                intervals.table(year, visit.home().at("explanation").with("run", run.id())),
                unstated(visit, analysis)));
    }

    List<Figure> figures() {
        return Stream.<Figure>concat(Stream.of(series, table, unstated), contributors.stream())
                .toList();
    }

    static List<Chart> contributors(List<Share> shares, List<Integer> years, Texts texts) {
        int last = years.get(years.size() - 1);
        Stream<Chart> level =
                largest("contributors", texts.get("uncertainty.ofLevel", last), shares, Share::ofLevel, texts);
        Stream<Chart> trend = largest(
                "trend-contributors", texts.get("uncertainty.ofTrend", years.get(0)), shares, Share::ofTrend, texts);
        return (years.size() == 1 ? level : Stream.concat(level, trend)).toList();
    }

    private static Stream<Chart> largest(
            String id, String title, List<Share> shares, ToDoubleFunction<Share> part, Texts texts) {
        List<Bars.Bar> bars = shares.stream()
                .filter(share -> part.applyAsDouble(share) > 0)
                .sorted(Comparator.comparingDouble(part).reversed())
                .limit(MOST_CONTRIBUTORS)
                .map(share -> new Bars.Bar(Inputs.inWords(share.input(), texts), 100 * part.applyAsDouble(share)))
                .toList();
        return bars.isEmpty()
                ? Stream.empty()
                : Stream.of(new Chart(id, title, texts.get("uncertainty.share"), new Bars(bars))
                        .withNote(texts.get("uncertainty.share.note")));
    }

    private static List<Range> ranges(Visit visit, Link list) {
        return visit
                .api()
                .all(list.with("quantity", Quantity.CO2E.id()).with("source", Target.ALL), Range.Given.class)
                .stream()
                .map(Range.Given::range)
                .toList();
    }

    private static DataTable unstated(Visit visit, Link analysis) {
        DataTable table = new DataTable("unstated", visit.text("uncertainty.unstated"))
                .noting(visit.text("uncertainty.unstated.note"))
                .textColumn(visit.text("uncertainty.factor"));
        visit.api()
                .all(analysis.at("unstated"), String.class)
                .forEach(factor -> table.row(Cell.text(Inputs.inWords(factor, visit.texts()))));
        return table;
    }
}
