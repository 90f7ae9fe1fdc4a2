package org.landledger.methods.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Years;

/** Collects the terms of one stratum's figures, each with all that it was made from. Not for several threads. */
public final class Worksheet {
    private final Years years;
    private final Map<Line, List<List<Amount>>> terms = new HashMap<>();

    public Worksheet(Years years) {
        this.years = years;
    }

    /** Adds a term to a figure. Years that are not reported are passed over. */
    public void add(int year, Line line, Amount term) {
        if (years.contains(year)) {
            add(of(line), years.index(year), term);
        }
    }

    private List<List<Amount>> of(Line line) {
        List<List<Amount>> byYear = terms.get(line);
        if (byYear == null) {
            byYear = new ArrayList<>(Collections.nCopies(years.count(), List.of()));
            terms.put(line, byYear);
        }
        return byYear;
    }

    /** Most figures have one term, and need no list that can grow. */
    private static void add(List<List<Amount>> byYear, int index, Amount term) {
        List<Amount> earlier = byYear.get(index);
        if (earlier.isEmpty()) {
            byYear.set(index, List.of(term));
            return;
        }
        if (earlier.size() == 1) {
            Amount first = earlier.get(0);
            earlier = new ArrayList<>();
            earlier.add(first);
            byYear.set(index, earlier);
        }
        earlier.add(term);
    }

    /** Adds to one line a term for each figure of another, which must have been entered. */
    public void derive(Line from, Line to, UnaryOperator<Amount> convert) {
        List<List<Amount>> figures = of(from);
        List<List<Amount>> derived = null;
        for (int index = 0; index < figures.size(); index++) {
            if (!figures.get(index).isEmpty()) {
                derived = derived == null ? of(to) : derived;
                add(derived, index, convert.apply(figure(figures.get(index))));
            }
        }
    }

    /** Drops all terms of a source in one category and year, to make room for those of a higher tier. */
    public void replace(int year, Category category, Source source) {
        drop(year, line -> line.category() == category && line.source() == source);
    }

    /** Drops all parts of one line in one year, and leaves the other quantities of its source. */
    public void replace(int year, Line whole) {
        drop(year, line -> line.whole().equals(whole));
    }

    private void drop(int year, Predicate<Line> isReplaced) {
        terms.forEach((line, byYear) -> {
            if (years.contains(year) && isReplaced.test(line)) {
                byYear.set(years.index(year), List.of());
            }
        });
    }

    /** The lines so far, in order. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>(terms.keySet());
        Collections.sort(lines);
        return Collections.unmodifiableList(lines);
    }

    /** The terms of one figure; none if there is no such figure. */
    public List<Amount> terms(int year, Line line) {
        List<List<Amount>> byYear = terms.get(line);
        return byYear == null || !years.contains(year)
                ? List.of()
                : Collections.unmodifiableList(byYear.get(years.index(year)));
    }

    public Optional<Amount> figure(int year, Line line) {
        List<Amount> ofYear = terms(year, line);
        return ofYear.isEmpty() ? Optional.empty() : Optional.of(figure(ofYear));
    }

    private static Amount figure(List<Amount> terms) {
        return terms.size() == 1 ? terms.get(0) : Amount.total(terms);
    }

    /** The bare figures. */
    public Figures figures() {
        NavigableMap<Line, Series> lines = new TreeMap<>();
        terms.forEach((line, byYear) -> lines.put(line, series(byYear)));
        return new Figures(years, lines);
    }

    private static Series series(List<List<Amount>> byYear) {
        double[] values = new double[byYear.size()];
        Basis[] bases = new Basis[byYear.size()];
        for (int index = 0; index < values.length; index++) {
            if (!byYear.get(index).isEmpty()) {
                Amount figure = figure(byYear.get(index));
                values[index] = figure.value();
                bases[index] = figure.basis();
            }
        }
        return new Series(values, bases);
    }
}
