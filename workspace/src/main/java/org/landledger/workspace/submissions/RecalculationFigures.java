package org.landledger.workspace.submissions;

import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Category;
import org.landledger.reports.account.Approved;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.chart.Waterfall;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Visit;

/**
 * The charts and tables of a recalculation, in kt CO2e.
 *
 * @param from what the earlier side is called
 */
record RecalculationFigures(Visit visit, String from, String to) {
    private static final int DECIMALS = 2;

    RecalculationPage.Movement movement(Recalculation all, int year, String laterRun) {
        Shift total = all.in(year).total().inThousands();
        return new RecalculationPage.Movement(
                headlines(total, year),
                waterfall(total, year),
                series(all),
                categories(all.in(year), year, laterRun),
                years(all));
    }

    DataTable changes(List<Approved> changes) {
        DataTable table = new DataTable("changes", text("changes"))
                .textColumn(text("change"))
                .textColumn(text("reason"))
                .textColumn(text("author"))
                .textColumn(text("approver"))
                .textColumn(text("when"))
                .noting(text("changes.note"))
                .orElse(text("changes.none"));
        for (Approved change : changes) {
            ChangePlace place = ChangePlace.of(change);
            table.row(
                    Cell.text(place.label(visit.texts()))
                            .linkedTo(place.link(visit.home()))
                            .styled("nowrap"),
                    Cell.text(change.reason()).styled("wide"),
                    Cell.text(change.proposedBy() + (change.agency().isEmpty() ? "" : " · " + change.agency())),
                    change.approvedBy().isEmpty()
                            ? Cell.text(text("direct")).styled("muted")
                            : Cell.text(change.approvedBy()),
                    Cell.text(Digits.time(Instant.parse(change.approvedAt()))).styled("nowrap"));
        }
        return table;
    }

    private List<RecalculationPage.Headline> headlines(Shift total, int year) {
        BiFunction<String, String, RecalculationPage.Headline> headline =
                (label, value) -> new RecalculationPage.Headline(visit.text("submissions.inYear", label, year), value);
        return List.of(
                headline.apply(from, Digits.fixed(total.previous(), DECIMALS)),
                headline.apply(to, Digits.fixed(total.latest(), DECIMALS)),
                headline.apply(text("difference"), change(total.difference()).text()));
    }

    private Chart waterfall(Shift total, int year) {
        return new Chart(
                        "waterfall",
                        visit.text("submissions.waterfall", year),
                        text("unit"),
                        Waterfall.from(from, total.previous())
                                .step(text("activity"), total.activity())
                                .step(text("factors"), total.factors())
                                .step(text("method"), total.method())
                                .to(to))
                .withNote(visit.text("common.sign"));
    }

    private Chart series(Recalculation all) {
        List<Shift> shifts =
                all.byYear().values().stream().map(Shift::inThousands).toList();
        Function<Function<Shift, Double>, List<Double>> column =
                part -> shifts.stream().map(part).toList();
        return new Chart(
                        "causes",
                        text("series"),
                        text("unit"),
                        TimeSeries.over(all.years())
                                .stacked(text("activity"), column.apply(Shift::activity))
                                .stacked(text("factors"), column.apply(Shift::factors))
                                .stacked(text("method"), column.apply(Shift::method))
                                .total(text("difference"), column.apply(Shift::difference)))
                .withNote(text("series.note"));
    }

    private DataTable categories(Recalculation ofYear, int year, String laterRun) {
        DataTable table = table("by-category", visit.text("submissions.byCategory", year), text("category"))
                .orElse(visit.text("submissions.byCategory.none", year));
        Link explanation = visit.home().at("explanation").with("run", laterRun).with("year", year);
        ofYear.byCategory().forEach((code, shift) -> {
            Cell name = Category.ofCode(code)
                    .map(category ->
                            Cell.text(code + " " + category.title()).linkedTo(explanation.with("category", code)))
                    .orElse(Cell.text(code));
            table.row("", cells(name.styled("wide"), shift));
        });
        return table;
    }

    private DataTable years(Recalculation all) {
        DataTable table = table("by-year", text("byYear"), text("year"));
        all.byYear()
                .descendingMap()
                .forEach((year, shift) -> table.row(
                        "",
                        cells(Cell.text(year.toString()).linkedTo(visit.here().with("year", year)), shift)));
        return table;
    }

    private DataTable table(String id, String caption, String heading) {
        DataTable table = new DataTable(id, caption).textColumn(heading).noting(visit.text("common.sign"));
        Stream.of(from, text("activity"), text("factors"), text("method"), to, text("difference"))
                .forEach(name -> table.numberColumn(name, text("unit")));
        return table;
    }

    private static List<Cell> cells(Cell heading, Shift tonnes) {
        Shift shift = tonnes.inThousands();
        return List.of(
                heading,
                Cell.number(shift.previous(), DECIMALS),
                change(shift.activity()),
                change(shift.factors()),
                change(shift.method()),
                Cell.number(shift.latest(), DECIMALS),
                change(shift.difference()));
    }

    private static Cell change(double value) {
        return value == 0 ? Cell.number(0, "0").styled("muted") : Cell.number(value, Digits.signed(value, DECIMALS));
    }

    private String text(String key) {
        return visit.text("submissions." + key);
    }
}
