package org.landledger.workspace.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.uncertainty.Target;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Texts;

/** The intervals of net CO2e in each category and in the two totals, as figures of a page. */
final class Intervals {
    private static final List<String> TOTALS = List.of(Target.CROPLAND_AND_GRASSLAND, Target.TOTAL);

    private final List<Range> levels;
    private final List<Range> trends;
    private final Texts texts;
    private final Unit unit;

    Intervals(List<Range> levels, List<Range> trends, Texts texts) {
        this.levels = levels;
        this.trends = trends;
        this.texts = texts;
        this.unit = Unit.fitting("t", levels.stream().mapToDouble(Range::estimate));
    }

    /** A headline number, with a line under it. */
    public record Headline(String label, String value, String unit, String detail) {}

    List<Integer> years() {
        return levels.stream().map(Range::year).distinct().sorted().toList();
    }

    /** The totals, and then the finest categories. */
    List<String> categories() {
        Set<String> present = levels.stream().map(Range::category).collect(Collectors.toSet());
        return Stream.concat(TOTALS.stream(), Category.codes().stream())
                .filter(present::contains)
                .toList();
    }

    String name(String category) {
        return Category.ofCode(category)
                .map(known -> known.code() + " " + known.title())
                .orElseGet(() -> texts.get("uncertainty.category." + category));
    }

    List<Headline> headlines(String category, int year) {
        List<Headline> lines = new ArrayList<>();
        level(category, year).ifPresent(level -> {
            lines.add(headline(texts.get("uncertainty.level", year), level));
            lines.add(new Headline(
                    texts.get("uncertainty.relative"),
                    texts.get(
                            "uncertainty.bounds",
                            Digits.signed(level.percentTo(level.low()), 0),
                            Digits.signed(level.percentTo(level.high()), 0)),
                    "%",
                    texts.get("uncertainty.relative.note")));
        });
        List<Integer> years = years();
        trends.stream()
                .filter(trend -> trend.category().equals(category) && !trend.isPercent())
                .forEach(trend -> lines.add(
                        headline(texts.get("uncertainty.trend", years.get(0), years.get(years.size() - 1)), trend)));
        return lines;
    }

    Chart chart(String category) {
        TimeSeries plot = TimeSeries.over(years())
                .total(texts.get("uncertainty.estimate"), yearly(category, Range::estimate))
                .band(texts.get("uncertainty.interval"), yearly(category, Range::low), yearly(category, Range::high));
        return new Chart("interval", texts.get("uncertainty.series", name(category)), unitName(), plot)
                .withNote(texts.get("common.sign"));
    }

    /** Each estimate links to its explanation. */
    DataTable table(int year, Link explanation) {
        DataTable table = new DataTable("intervals", texts.get("uncertainty.table", year))
                .noting(texts.get("common.sign"))
                .textColumn(texts.get("uncertainty.category"))
                .numberColumn(texts.get("uncertainty.estimate"), unitName())
                .numberColumn(texts.get("uncertainty.low"), unitName())
                .numberColumn(texts.get("uncertainty.high"), unitName())
                .numberColumn(texts.get("uncertainty.below"), "%")
                .numberColumn(texts.get("uncertainty.above"), "%");
        categories().stream()
                .flatMap(category -> level(category, year).stream())
                .forEach(level -> table.row(TOTALS.contains(level.category()) ? "total" : "", row(level, explanation)));
        return table;
    }

    private List<Cell> row(Range level, Link explanation) {
        return List.of(
                Cell.text(name(level.category())).styled("wide"),
                amount(level.estimate())
                        .linkedTo(explanation.with("year", level.year()).with("category", level.category())),
                amount(level.low()),
                amount(level.high()),
                percent(level.percentTo(level.low())),
                percent(level.percentTo(level.high())));
    }

    private Headline headline(String label, Range range) {
        return new Headline(
                label,
                amount(range.estimate()).text(),
                unitName(),
                texts.get(
                        "uncertainty.between",
                        amount(range.low()).text(),
                        amount(range.high()).text()));
    }

    private Optional<Range> level(String category, int year) {
        return levels.stream()
                .filter(level -> level.year() == year && level.category().equals(category))
                .findFirst();
    }

    private List<Double> yearly(String category, ToDoubleFunction<Range> part) {
        return years().stream()
                .map(year -> level(category, year)
                        .map(level -> part.applyAsDouble(level) / unit.size())
                        .orElse(Double.NaN))
                .toList();
    }

    private Cell amount(double tonnes) {
        return Cell.number(tonnes / unit.size(), 1);
    }

    private static Cell percent(double value) {
        return Cell.number(value, Digits.signed(value, 0));
    }

    private String unitName() {
        return unit.name() + " " + texts.word("CO2e");
    }
}
