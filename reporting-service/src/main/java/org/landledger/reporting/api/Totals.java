package org.landledger.reporting.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.landledger.methods.amount.Addition;
import org.landledger.methods.figure.Series;
import org.landledger.methods.inventory.Years;

/** Adds up series under the names of groups. */
final class Totals {
    private final Map<String, NavigableMap<Integer, Addition>> sums = new TreeMap<>();

    void add(String group, Years years, Series series, double weight) {
        years.stream()
                .filter(year -> series.has(years.index(year)))
                .forEach(year -> sums.computeIfAbsent(group, unused -> new TreeMap<>())
                        .computeIfAbsent(year, unused -> new Addition())
                        .add(weight * series.value(years.index(year)), series.basis(years.index(year))));
    }

    /** By group, and then by year. */
    List<TotalView> views() {
        List<TotalView> views = new ArrayList<>();
        sums.forEach((group, byYear) -> byYear.forEach((year, sum) -> views.add(new TotalView(
                group,
                year,
                Double.isNaN(sum.value()) ? null : sum.value(),
                sum.basis().notation()))));
        return views;
    }
}
