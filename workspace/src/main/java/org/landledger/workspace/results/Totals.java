package org.landledger.workspace.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums by group and year. */
public final class Totals {
    private final NavigableMap<String, Map<Integer, Total>> byGroup = new TreeMap<>();
    private final NavigableSet<Integer> years = new TreeSet<>();

    public Totals(List<Total> totals) {
        for (Total total : totals) {
            byGroup.computeIfAbsent(total.group(), unused -> new HashMap<>()).put(total.year(), total);
            years.add(total.year());
        }
    }

    /** Every year from the first that has a sum to the last. */
    public List<Integer> years() {
        return years.isEmpty()
                ? List.of()
                : IntStream.rangeClosed(years.first(), years.last()).boxed().toList();
    }

    public List<String> groups() {
        return List.copyOf(byGroup.keySet());
    }

    /** A total with no value and no notation, if there is none. */
    public Total of(String group, int year) {
        return byGroup.getOrDefault(group, Map.of()).getOrDefault(year, new Total(group, year, null, ""));
    }

    /** Its sums over all years without their signs; 0 if it never has a number. */
    public double weight(String group) {
        return years.stream()
                .mapToDouble(year -> Math.abs(of(group, year).amount()))
                .filter(Double::isFinite)
                .sum();
    }

    public DoubleStream amounts() {
        return all().mapToDouble(Total::amount);
    }

    public boolean isPartial() {
        return all().anyMatch(Total::isPartial);
    }

    private Stream<Total> all() {
        return byGroup.values().stream().flatMap(byYear -> byYear.values().stream());
    }
}
