package org.landledger.workspace.proposals;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.landledger.workspace.proposals.Preview.Effect;
import org.landledger.workspace.proposals.Preview.Impact;

/** How a proposal moves the series of one inventory, in t CO2e. */
record Shift(Impact impact) {
    List<Integer> years() {
        return impact.totals().stream().map(Effect::year).toList();
    }

    /** The years in which any figure differs, be it an area or a gas. */
    List<Integer> changedYears() {
        return impact.estimates().stream().map(Effect::year).distinct().sorted().toList();
    }

    /** Of the changed years, that whose total moves most; the latest of equals. */
    Optional<Effect> largest() {
        List<Integer> changed = changedYears();
        return impact.totals().stream()
                .filter(total -> changed.contains(total.year()))
                .max(Comparator.comparingDouble(Effect::size).thenComparingInt(Effect::year));
    }

    /** The codes of the categories that move, the furthest first. Rises and falls do not cancel. */
    List<String> movedCategories() {
        return impact.categories().stream()
                .filter(effect -> effect.size() > 0)
                .collect(Collectors.groupingBy(Effect::category, TreeMap::new, Collectors.summingDouble(Effect::size)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The change of these categories together, for each year; NaN where no part of it is known. */
    List<Double> changeOf(List<String> categories) {
        Map<Integer, List<Effect>> byYear = impact.categories().stream()
                .filter(effect -> categories.contains(effect.category()))
                .collect(Collectors.groupingBy(Effect::year));
        return years().stream()
                .map(year -> sum(byYear.getOrDefault(year, List.of())))
                .toList();
    }

    private static double sum(List<Effect> parts) {
        return parts.stream()
                .map(Effect::change)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(parts.isEmpty() ? 0 : Double.NaN);
    }
}
