package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.stratum.LandSystem;

/** The cohorts of each system, oldest first, as transitions move land between them year by year. */
final class Ledger<S> {
    /** What is left of a cohort after taking all but this share of it is an error of arithmetic, and goes too. */
    private static final double DUST = 1e-12;

    private final Follower<S> follower;
    private final boolean oldestFirst;
    private final int transitionYears;
    private final Map<LandSystem, List<Holding<S>>> holdings = new LinkedHashMap<>();

    Ledger(Follower<S> follower, Settings settings) {
        this.follower = follower;
        this.oldestFirst = settings.is(Setting.CONVERSION_ORDER, "oldest_first");
        this.transitionYears = settings.whole(Setting.TRANSITION_YEARS);
    }

    void open(LandSystem system, double hectares) {
        if (hectares > 0) {
            of(system).add(new Holding<>(Cohort.opening(system, follower), hectares));
        }
    }

    private List<Holding<S>> of(LandSystem system) {
        return holdings.computeIfAbsent(system, unused -> new ArrayList<>());
    }

    /** What leaves a system is shared among the destinations in proportion, and arrives when all has left. */
    void apply(int year, List<Change> changes) {
        Map<LandSystem, Pool<S>> arrivals = new LinkedHashMap<>();
        for (List<Change> leaving : Change.bySystemLeft(changes)) {
            double wanted = TransitionBalance.hectares(leaving);
            List<Holding<S>> taken = take(of(leaving.get(0).from()), wanted, year);
            List<Holding<S>> converting = oldestFirst ? taken : withoutConversions(taken);
            for (Change change : leaving) {
                Pool<S> pool = arrivals.computeIfAbsent(change.to(), unused -> new Pool<>(follower));
                move(change.isConversion() ? converting : taken, wanted, change, pool);
            }
        }
        arrivals.forEach((system, pool) -> of(system).addAll(pool.holdings()));
    }

    private void move(List<Holding<S>> pieces, double allThatLeaves, Change change, Pool<S> arrivals) {
        for (Holding<S> piece : pieces) {
            arrivals.add(
                    piece.cohort.entering(change.to(), change.year(), transitionYears, follower),
                    change.hectares() * (piece.hectares / allThatLeaves));
        }
    }

    /** Taking in proportion gives a piece of every earlier conversion, and a new one makes them all alike. */
    private List<Holding<S>> withoutConversions(List<Holding<S>> taken) {
        Pool<S> alike = new Pool<>(follower);
        for (Holding<S> piece : taken) {
            alike.add(piece.cohort.withoutConversion(), piece.hectares);
        }
        return alike.holdings();
    }

    private List<Holding<S>> take(List<Holding<S>> held, double hectares, int year) {
        Pool<S> taken = new Pool<>(follower);
        double wanted = hectares;
        for (int from = 0, to; from < held.size() && wanted > DUST * hectares; from = to) {
            to = endOfEqualRank(held, from);
            wanted -= takeInProportion(held.subList(from, to), wanted, year, taken);
        }
        if (!oldestFirst) {
            mergeLandAtRest(held, year);
        }
        held.removeIf(holding -> holding.hectares <= 0);
        return taken.holdings();
    }

    private int endOfEqualRank(List<Holding<S>> held, int from) {
        if (!oldestFirst) {
            return held.size();
        }
        int to = from;
        while (to < held.size()
                && held.get(to).cohort.since() == held.get(from).cohort.since()) {
            to++;
        }
        return to;
    }

    private double takeInProportion(List<Holding<S>> equals, double wanted, int year, Pool<S> taken) {
        double there = 0;
        for (Holding<S> holding : equals) {
            there += holding.hectares;
        }
        boolean all = wanted >= there * (1 - DUST);
        for (Holding<S> holding : equals) {
            double share = all ? holding.hectares : wanted * (holding.hectares / there);
            taken.add(holding.cohort.leaving(year, follower), share);
            holding.hectares -= share;
        }
        return all ? there : wanted;
    }

    /** Where age does not decide what is taken, land at rest needs only one cohort for each running conversion. */
    private void mergeLandAtRest(List<Holding<S>> held, int year) {
        // For each conversion, one more than the place of its first holding; the first slot is for land with none.
        int[] firstOf = new int[1 + transitionYears * Cohort.USES];
        for (int place = 0; place < held.size(); place++) {
            Holding<S> holding = held.get(place);
            if (holding.hectares > 0 && follower.isAtRest(holding.cohort, year)) {
                int slot = holding.cohort.isConverted(year) ? 1 + holding.cohort.conversion() - year * Cohort.USES : 0;
                if (firstOf[slot] == 0) {
                    firstOf[slot] = place + 1;
                } else {
                    held.get(firstOf[slot] - 1).hectares += holding.hectares;
                    holding.hectares = 0;
                }
            }
        }
    }

    void report(int year) {
        for (List<Holding<S>> held : holdings.values()) {
            report(held, year);
        }
    }

    private void report(List<Holding<S>> held, int year) {
        for (Holding<S> holding : held) {
            follower.hold(holding.cohort, holding.hectares, year, year);
        }
    }
}
