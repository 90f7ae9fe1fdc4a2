package org.landledger.methods.biomass;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.land.Change;
import org.landledger.methods.land.Cohort;
import org.landledger.methods.land.Follower;
import org.landledger.methods.stratum.LandSystem;

/** Follows each cohort's vegetation from its planting to its clearing, and adds up the hectares by age. */
final class StandFollower implements Follower<StandFollower.State> {
    private static final State BARE = new State(null, null);

    private final Function<LandSystem, Optional<String>> curvesOf;
    private final Map<Place, Map<Stand, Double>> standing = new LinkedHashMap<>();
    private final Map<Move, Map<Stand, Double>> cleared = new HashMap<>();

    /** Vegetation that has followed the curves of one name since a year. */
    record Stand(String curves, int since) {}

    record Place(int year, Category category, LandSystem system) {}

    /** What a cohort carries, and what was cleared as it entered its system. */
    record State(@Nullable Stand stand, @Nullable Felled felled) {}

    record Felled(LandSystem from, Stand stand) {}

    private record Move(int year, LandSystem from, LandSystem to) {}

    StandFollower(Function<LandSystem, Optional<String>> curvesOf) {
        this.curvesOf = curvesOf;
    }

    /** The hectares of each stand in the reported years. */
    Map<Place, Map<Stand, Double>> standing() {
        return standing;
    }

    /** The hectares of each stand that a change of a reported year cleared. */
    Map<Stand, Double> cleared(Change change) {
        return cleared.getOrDefault(new Move(change.year(), change.from(), change.to()), Map.of());
    }

    @Override
    public State open(LandSystem system) {
        return BARE;
    }

    @Override
    public State leave(Cohort<State> cohort, int year) {
        return new State(cohort.state().stand(), null);
    }

    @Override
    public State enter(State left, LandSystem from, LandSystem to, int year) {
        Stand old = left.stand();
        Stand planted =
                curvesOf.apply(to).map(curves -> new Stand(curves, year)).orElse(null);
        if (Conversions.clears(from, to)) {
            return new State(planted, old == null ? null : new Felled(from, old));
        }
        boolean plantsPerennials = to.isPerennial() && !from.isPerennial();
        return plantsPerennials ? new State(planted, null) : left;
    }

    @Override
    public boolean isSameCourse(State a, State b) {
        return a.equals(b);
    }

    @Override
    public State merge(State a, double hectaresOfA, State b, double hectaresOfB) {
        return a;
    }

    @Override
    public boolean isAtRest(Cohort<State> cohort, int year) {
        return cohort.state().stand() == null && year > cohort.since();
    }

    @Override
    public void hold(Cohort<State> cohort, double hectares, int firstYear, int lastYear) {
        Felled felled = cohort.state().felled();
        if (felled != null && firstYear == cohort.since()) {
            add(cleared, new Move(firstYear, felled.from(), cohort.system()), felled.stand(), hectares);
        }
        Stand stand = cohort.state().stand();
        for (int year = firstYear; stand != null && year <= lastYear; year++) {
            add(standing, new Place(year, cohort.category(year), cohort.system()), stand, hectares);
        }
    }

    private static <K> void add(Map<K, Map<Stand, Double>> tally, K key, Stand stand, double hectares) {
        tally.computeIfAbsent(key, unused -> new LinkedHashMap<>()).merge(stand, hectares, Double::sum);
    }
}
