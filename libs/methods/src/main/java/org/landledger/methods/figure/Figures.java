package org.landledger.methods.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Years;

/** The figures of a stratum or of a country, line by line. Immutable. */
public record Figures(Years years, NavigableMap<Line, Series> lines) {
    public static final Figures NONE = new Figures(new Years(0, -1), new TreeMap<>());

    public Figures {
        lines = Collections.unmodifiableNavigableMap(new TreeMap<>(lines));
    }

    /** Adds up figures of the same years, in the order given. */
    public static Figures sum(List<Figures> terms) {
        return terms.isEmpty() ? NONE : new Figures(terms.get(0).years, add(terms, line -> line));
    }

    private static NavigableMap<Line, Series> add(List<Figures> terms, UnaryOperator<Line> under) {
        Map<Line, List<Series>> grouped = new HashMap<>();
        terms.forEach(figures -> figures.lines.forEach(
                (line, series) -> grouped.computeIfAbsent(under.apply(line), unused -> new ArrayList<>())
                        .add(series)));
        NavigableMap<Line, Series> sums = new TreeMap<>();
        grouped.forEach((line, series) -> sums.put(line, Series.sum(series)));
        return sums;
    }

    /** The lines that are estimates, each with its parts added up. */
    public NavigableMap<Line, Series> wholeEstimates() {
        NavigableMap<Line, Series> whole = add(List.of(this), Line::whole);
        whole.keySet().removeIf(line -> !line.quantity().isEstimate());
        return whole;
    }

    /** One for each year, category, source and quantity, in that order, with the parts of a line added up. */
    public Stream<Estimate> estimates() {
        List<Map.Entry<Line, Series>> whole = List.copyOf(wholeEstimates().entrySet());
        return years.stream().boxed().flatMap(year -> {
            int index = years.index(year);
            return whole.stream().filter(entry -> entry.getValue().has(index)).map(entry -> {
                Line line = entry.getKey();
                Series series = entry.getValue();
                return new Estimate(
                        year,
                        line.category(),
                        line.source(),
                        line.quantity(),
                        series.value(index),
                        series.basis(index));
            });
        });
    }

    public Optional<Estimate> find(int year, Category category, Source source, Quantity quantity) {
        Line whole = Line.of(category, source, quantity);
        NavigableMap<Line, Series> parts = new TreeMap<>(lines.tailMap(whole, true));
        parts.keySet().removeIf(line -> !line.whole().equals(whole));
        return new Figures(years, parts)
                .estimates()
                .filter(estimate -> estimate.year() == year)
                .findFirst();
    }

    /** Every reason for which something is not estimated. */
    public NavigableSet<Gap> gaps() {
        NavigableSet<Gap> gaps = new TreeSet<>();
        for (Series series : lines.values()) {
            for (int year = 0; year < years.count(); year++) {
                if (series.has(year) && !series.basis(year).isComplete()) {
                    gaps.addAll(series.basis(year).gaps());
                }
            }
        }
        return gaps;
    }
}
