package org.landledger.methods.amount;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a number rests on: the tiers of its terms, whether its factors are default or national, and what it lacks.
 *
 * @param flags a bit for each of the tiers 1 to 3, then for default and for national factors
 * @param gaps sorted, each once
 */
public record Basis(int flags, List<Gap> gaps) {
    private static final int NOTES_SHOWN = 3;
    private static final int TIERS = 0b111;
    private static final int DEFAULT = 0b1000;
    private static final int NATIONAL = 0b10000;
    /** Shared, so that adding up a million complete terms allocates nothing. */
    private static final Basis[] COMPLETE = IntStream.range(0, 2 * NATIONAL)
            .mapToObj(flags -> new Basis(flags, List.of()))
            .toArray(Basis[]::new);

    private static final List<String> TIER_TEXTS = List.of("", "1", "2", "1|2", "3", "1|3", "2|3", "1|2|3");

    public static final Basis NONE = COMPLETE[0];
    public static final Basis DEFAULT_FACTOR = COMPLETE[DEFAULT | bit(1)];
    public static final Basis NATIONAL_FACTOR = COMPLETE[NATIONAL | bit(2)];

    public static Basis of(int flags, List<Gap> gaps) {
        return gaps.isEmpty() ? COMPLETE[flags] : new Basis(flags, gaps);
    }

    public static Basis lacking(Gap gap) {
        return new Basis(0, List.of(gap));
    }

    public static Basis tier(int tier) {
        return COMPLETE[bit(tier)];
    }

    private static int bit(int tier) {
        return 1 << (tier - 1);
    }

    /** The basis of a sum, which has the tiers of all its terms. */
    public Basis plus(Basis other) {
        return combine(flags | other.flags, other);
    }

    /** The basis of one term, which is of the highest tier of anything in it. */
    public Basis times(Basis other) {
        int floor = Math.max(Integer.lowestOneBit(flags & TIERS), Integer.lowestOneBit(other.flags & TIERS));
        int below = Math.max(floor - 1, 0);
        return combine((flags | other.flags) & ~below, other);
    }

    @SuppressWarnings("ReferenceEquality") // Only spares work.
    private Basis combine(int combined, Basis other) {
        if (other.gaps == gaps || other.gaps.isEmpty() || gaps.containsAll(other.gaps)) {
            return combined == flags ? this : of(combined, gaps);
        }
        return of(combined, gaps.isEmpty() ? other.gaps : union(gaps, other.gaps));
    }

    private static List<Gap> union(List<Gap> some, List<Gap> others) {
        Set<Gap> all = new TreeSet<>(some);
        all.addAll(others);
        return List.copyOf(all);
    }

    // Written out, as those of Line are.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis basis && flags == basis.flags && gaps.equals(basis.gaps);
    }

    @Override
    public int hashCode() {
        return 31 * flags + gaps.hashCode();
    }

    public Basis withoutGaps() {
        return COMPLETE[flags];
    }

    public boolean isComplete() {
        return gaps.isEmpty();
    }

    /** The notation keys of its gaps, sorted and joined by commas. */
    public String notation() {
        return gaps.isEmpty()
                ? ""
                : gaps.stream()
                        .map(gap -> gap.kind().notation())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(","));
    }

    /** What is left out, and what to supply. */
    public String note() {
        if (gaps.isEmpty()) {
            return "";
        }
        String shown = gaps.stream().limit(NOTES_SHOWN).map(Gap::note).collect(Collectors.joining(" "));
        return gaps.size() > NOTES_SHOWN
                ? shown + " The findings list " + (gaps.size() - NOTES_SHOWN) + " more."
                : shown;
    }

    /** Reads as {@code 1} or {@code 1|2}. */
    public String tierText() {
        return TIER_TEXTS.get(flags & TIERS);
    }

    /** Reads as {@code default}, {@code national} or {@code default|national}. */
    public String factorsText() {
        return hasDefaultFactors()
                ? (hasNationalFactors() ? "default|national" : "default")
                : hasNationalFactors() ? "national" : "";
    }

    public List<Integer> tiers() {
        return IntStream.rangeClosed(1, 3)
                .filter(tier -> (flags & bit(tier)) != 0)
                .boxed()
                .toList();
    }

    public boolean hasDefaultFactors() {
        return (flags & DEFAULT) != 0;
    }

    public boolean hasNationalFactors() {
        return (flags & NATIONAL) != 0;
    }
}
