package org.landledger.workspace.results;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/**
 * A sum over the years, and its parts.
 *
 * @param categories the sum by category, which holds the whole under the selection's own code
 */
public record Breakdown(Selection selection, Split split, Totals categories, Totals parts) {
    private static final int COLOURS = 8;

    public static Breakdown fetch(Visit visit, String run, Selection selection, Split split) {
        Totals categories = selection.totals(visit, run, Split.CATEGORY);
        return new Breakdown(
                selection,
                split,
                categories,
                split == Split.CATEGORY ? categories : selection.totals(visit, run, split));
    }

    public List<Integer> years() {
        return categories.years();
    }

    public Total whole(int year) {
        return categories.of(selection.category(), year);
    }

    public Unit unit(Texts texts) {
        return selection.unit(texts, categories);
    }

    /** The groups that add up to the whole. Categories are opened as far as the colours of a chart allow. */
    List<String> layers() {
        if (split != Split.CATEGORY) {
            return occurring(parts.groups().stream());
        }
        List<String> layers = List.of(selection.category());
        for (boolean hasOpened = true; hasOpened; ) {
            List<String> current = layers;
            layers = current.stream()
                    .filter(code -> !Codes.isFinest(code))
                    .sorted(Comparator.comparingInt(String::length).thenComparing(this::heaviestFirst))
                    .map(code -> opened(current, code))
                    .filter(more -> more.size() <= COLOURS && (current.size() == 1 || isEven(more)))
                    .findFirst()
                    .orElse(current);
            hasOpened = !layers.equals(current);
        }
        return layers;
    }

    /** Below the level of 4.B.2, a chart of the whole would mix coarse parts with very fine ones. */
    private boolean isEven(List<String> layers) {
        int deepest = selection.category().contains(".") ? Integer.MAX_VALUE : "4.B.2".length();
        return layers.stream().allMatch(code -> code.length() <= deepest);
    }

    private int heaviestFirst(String one, String other) {
        return Double.compare(parts.weight(other), parts.weight(one));
    }

    private List<String> opened(List<String> layers, String code) {
        return occurring(
                layers.stream().flatMap(layer -> layer.equals(code) ? Codes.parts(code).stream() : Stream.of(layer)));
    }

    private List<String> occurring(Stream<String> groups) {
        return groups.filter(group -> parts.weight(group) > 0).toList();
    }

    /** The parts as stacked bars. If they outnumber the colours, the smallest are drawn as one. */
    public TimeSeries bars(Texts texts) {
        Unit unit = unit(texts);
        List<String> layers = layers();
        List<String> folded = layers.size() <= COLOURS
                ? List.of()
                : layers.stream().sorted(this::heaviestFirst).skip(COLOURS - 1).toList();
        TimeSeries plot = TimeSeries.over(years());
        for (String layer : layers) {
            if (!folded.contains(layer)) {
                plot = plot.stacked(
                        split.label(texts, layer),
                        yearly(unit, year -> parts.of(layer, year).amount()));
            }
        }
        return folded.isEmpty()
                ? plot
                : plot.stacked(texts.get("results.others", folded.size()), yearly(unit, year -> sum(folded, year)));
    }

    /** One amount for each of its years, in that unit. */
    public List<Double> yearly(Unit unit, IntToDoubleFunction amount) {
        return years().stream()
                .map(year -> amount.applyAsDouble(year) / unit.size())
                .toList();
    }

    private double sum(List<String> groups, int year) {
        return groups.stream()
                .mapToDouble(group -> parts.of(group, year).amount())
                .filter(Double::isFinite)
                .sum();
    }
}
