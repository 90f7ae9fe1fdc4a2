package org.landledger.workspace.land;

import java.util.List;
import org.landledger.methods.inventory.LandUse;

/** One or more consecutive years of land, in hectares. Land that changed twice in them counts twice. */
record Period(List<LandYear> years) {
    static final List<LandUse> USES = List.of(LandUse.values());

    /** The part between two years, in either order, moved inside this period if they lie beyond it. */
    Period between(int one, int other) {
        return new Period(years.subList(index(Math.min(one, other)), index(Math.max(one, other)) + 1));
    }

    LandYear first() {
        return years.get(0);
    }

    LandYear last() {
        return years.get(years.size() - 1);
    }

    List<Integer> numbers() {
        return years.stream().map(LandYear::year).toList();
    }

    /** The uses that have land at any time. */
    List<LandUse> uses() {
        return USES.stream()
                .filter(use -> years.stream()
                        .anyMatch(year ->
                                year.of(use).initialArea() > 0 || year.of(use).finalArea() > 0))
                .toList();
    }

    boolean knowsConversions() {
        return !first().of(LandUse.CROPLAND).to().isEmpty();
    }

    /** Nothing, for land that stayed in its use. */
    double converted(LandUse from, LandUse to) {
        return from == to
                ? 0
                : years.stream()
                        .mapToDouble(year -> year.of(from).to().getOrDefault(to.id(), 0.0))
                        .sum();
    }

    double lost(LandUse use) {
        return USES.stream().mapToDouble(to -> converted(use, to)).sum();
    }

    double gained(LandUse use) {
        return USES.stream().mapToDouble(from -> converted(from, use)).sum();
    }

    double initialArea(LandUse use) {
        return first().of(use).initialArea();
    }

    double finalArea(LandUse use) {
        return last().of(use).finalArea();
    }

    private int index(int year) {
        return Math.max(0, Math.min(years.size() - 1, year - first().year()));
    }
}
