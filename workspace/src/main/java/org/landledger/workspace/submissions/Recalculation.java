package org.landledger.workspace.submissions;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.inventory.Category;

/** The CO2e of an account in the years that both sides have, which alone can be split by cause. */
final class Recalculation {
    private final List<Split> splits;

    private Recalculation(List<Split> splits) {
        this.splits = splits;
    }

    static Recalculation of(List<Split> account) {
        return new Recalculation(account)
                .where(split -> split.isComparable() && split.quantity().equals(Quantity.CO2E.id()));
    }

    /** The years that only one side has. */
    static List<Integer> unmatchedYears(List<Split> account) {
        return new Recalculation(account).where(split -> !split.isComparable()).years();
    }

    Recalculation in(int year) {
        return where(split -> split.year() == year);
    }

    /** A category that only another engine knows is left out, since its land use is unknown. */
    Recalculation ofCroplandAndGrassland() {
        return where(split -> Category.ofCode(split.category())
                .filter(Category::isCroplandOrGrassland)
                .isPresent());
    }

    List<Integer> years() {
        return splits.stream().map(Split::year).distinct().sorted().toList();
    }

    /** The year to open with: the last in which anything moved. */
    Optional<Integer> yearOfInterest() {
        return where(split -> Shift.of(List.of(split)).hasMoved()).years().stream()
                .max(Comparator.naturalOrder());
    }

    Shift total() {
        return Shift.of(splits);
    }

    NavigableMap<Integer, Shift> byYear() {
        return by(Split::year);
    }

    /** Only the categories that moved. */
    NavigableMap<String, Shift> byCategory() {
        NavigableMap<String, Shift> all = by(Split::category);
        all.values().removeIf(shift -> !shift.hasMoved());
        return all;
    }

    private <K extends Comparable<K>> NavigableMap<K, Shift> by(Function<Split, K> key) {
        return splits.stream()
                .collect(Collectors.groupingBy(
                        key, TreeMap::new, Collectors.collectingAndThen(Collectors.toList(), Shift::of)));
    }

    private Recalculation where(Predicate<Split> keep) {
        return new Recalculation(splits.stream().filter(keep).toList());
    }
}
