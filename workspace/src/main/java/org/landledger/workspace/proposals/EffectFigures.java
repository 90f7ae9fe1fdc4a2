package org.landledger.workspace.proposals;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.Category;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.proposals.Preview.Effect;
import org.landledger.workspace.proposals.Preview.Impact;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/**
 * The effect of a proposal on one inventory, as it is shown.
 *
 * @param headlines the change of the total in the first year, the last, and where it is largest
 * @param years those that the table of figures can show
 */
public record EffectFigures(
        List<Headline> headlines, Chart change, Chart series, List<Option> years, DataTable estimates) {
    private static final int MOST_CATEGORIES = 7;
    private static final double TONNES_PER_KILOTONNE = 1000;

    /** The change of one year's total, with the totals that it lies between. */
    public record Headline(String label, String change, String before, String after) {
        static Headline of(String label, Effect total) {
            return new Headline(
                    label,
                    Digits.signed(known(total.change()), 1),
                    Digits.fixed(known(total.before()), 0),
                    Digits.fixed(known(total.after()), 0));
        }
    }

    /** Empty if no figure differs. */
    static Optional<EffectFigures> of(Impact impact, Visit visit) {
        Shift shift = new Shift(impact);
        return shift.largest().map(largest -> {
            int asked = visit.query("year", largest.year());
            int year = shift.changedYears().contains(asked) ? asked : largest.year();
            List<Effect> rows = impact.estimates().stream()
                    .filter(effect -> visit.isDownload() || effect.year() == year)
                    .toList();
            List<String> years =
                    shift.changedYears().stream().map(String::valueOf).toList();
            return new EffectFigures(
                    headlines(impact.totals(), largest, visit.texts()),
                    change(shift, visit.texts()),
                    series(shift, visit.texts()),
                    Option.of(years, UnaryOperator.identity(), String.valueOf(year)),
                    estimates(impact, rows, visit.texts()));
        });
    }

    List<Figure> figures() {
        return List.of(change, series, estimates);
    }

    private static List<Headline> headlines(List<Effect> totals, Effect largest, Texts texts) {
        Effect first = totals.get(0);
        Effect last = totals.get(totals.size() - 1);
        return List.of(
                Headline.of(texts.get("proposals.effect.first", first.year()), first),
                Headline.of(texts.get("proposals.effect.last", last.year()), last),
                Headline.of(texts.get("proposals.effect.largest", largest.year()), largest));
    }

    private static Chart change(Shift shift, Texts texts) {
        List<String> moved = shift.movedCategories();
        int named = Math.min(moved.size(), MOST_CATEGORIES);
        TimeSeries plot = TimeSeries.over(shift.years());
        for (String category : moved.subList(0, named)) {
            plot = plot.stacked(title(category), shift.changeOf(List.of(category)));
        }
        if (moved.size() > named) {
            plot = plot.stacked(
                    texts.get("proposals.effect.other"), shift.changeOf(moved.subList(named, moved.size())));
        }
        plot = plot.total(texts.get("proposals.effect.net"), totals(shift, Effect::change, 1));
        return new Chart("effect", texts.get("proposals.effect.change"), texts.get("proposals.tonnes"), plot)
                .withNote(texts.get("proposals.effect.sign"));
    }

    private static Chart series(Shift shift, Texts texts) {
        TimeSeries plot = TimeSeries.over(shift.years())
                .total(texts.get("proposals.effect.after"), totals(shift, Effect::after, TONNES_PER_KILOTONNE))
                .comparison(texts.get("proposals.effect.before"), totals(shift, Effect::before, TONNES_PER_KILOTONNE));
        return new Chart("series", texts.get("proposals.effect.series"), texts.get("proposals.kilotonnes"), plot)
                .withNote(texts.get("common.sign"));
    }

    private static List<Double> totals(Shift shift, Function<Effect, @Nullable Double> part, double unit) {
        return shift.impact().totals().stream()
                .map(total -> known(part.apply(total)) / unit)
                .toList();
    }

    private static DataTable estimates(Impact impact, List<Effect> rows, Texts texts) {
        DataTable table = new DataTable("changed-figures", texts.get("proposals.figures"))
                .noting(texts.get("proposals.figures.note"));
        Stream.of("category", "year", "source", "quantity", "unit")
                .forEach(column -> table.textColumn(texts.get("proposals.figures." + column)));
        Stream.of("before", "after", "difference")
                .forEach(column -> table.numberColumn(texts.get("proposals.effect." + column), ""));
        for (Effect effect : rows) {
            table.row(
                    Cell.text(title(effect.category())).styled("wide"),
                    Cell.text(String.valueOf(effect.year())),
                    Cell.text(texts.word(effect.source())),
                    Cell.text(texts.word(effect.quantity())),
                    Cell.text(effect.unit()).styled("nowrap"),
                    explained(effect.before(), effect, impact.name(), impact.headRun()),
                    explained(effect.after(), effect, impact.name(), impact.run()),
                    Cell.number(known(effect.change()), Digits.signed(known(effect.change()), 2)));
        }
        return table;
    }

    /** A figure that a run lacks counts as 0, and has no explanation there. */
    private static Cell explained(@Nullable Double value, Effect effect, String inventory, Run run) {
        Cell cell = Cell.number(known(value), 2);
        return value == null || value == 0
                ? cell
                : cell.linkedTo(Link.to("inventories", inventory, "explanation")
                        .with("year", effect.year())
                        .with("category", effect.category())
                        .with("source", effect.source())
                        .with("quantity", effect.quantity())
                        .with("run", run.id()));
    }

    private static String title(String code) {
        return Category.ofCode(code)
                .map(category -> code + " " + category.title())
                .orElse(code);
    }

    private static double known(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
