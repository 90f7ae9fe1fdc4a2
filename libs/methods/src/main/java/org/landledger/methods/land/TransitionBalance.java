package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** Keeps the area of each system through the transitions, and holds it against what they take and what maps show. */
final class TransitionBalance {
    /** A difference below this share of the stratum's area is rounding. */
    static final double ROUNDING = 1e-6;

    private final StratumJob job;
    private final AreaSeries maps;
    private final List<Transition> transitions;
    private final Map<LandSystem, Double> held;
    private final double tolerance;

    TransitionBalance(StratumJob job, AreaSeries maps, List<Transition> transitions) {
        this.job = job;
        this.maps = maps;
        this.transitions = transitions;
        this.held = new HashMap<>();
        maps.systems().forEach(system -> held.put(system, maps.hectares(system, maps.firstRecord())));
        this.tolerance = ROUNDING * maps.total(maps.firstRecord());
    }

    /** The changes that take place: those asked for, but never more than is there. */
    List<Change> settle(List<Change> asked) {
        Map<Integer, List<Change>> byYear = Change.byYear(asked);
        int last = Math.max(
                maps.lastRecord(),
                asked.isEmpty() ? 0 : asked.get(asked.size() - 1).year());
        List<Change> settled = new ArrayList<>();
        for (int year = maps.firstRecord() + 1; year <= last; year++) {
            List<Change> ofYear = take(byYear.getOrDefault(year, List.of()));
            ofYear.forEach(change -> held.merge(change.to(), change.hectares(), Double::sum));
            settled.addAll(ofYear);
            if (maps.isDataYear(year)) {
                compareWithMap(year);
            }
        }
        return settled;
    }

    /** All that leaves a system in a year is taken from what it held at the start. */
    private List<Change> take(List<Change> asked) {
        List<Change> taken = new ArrayList<>();
        for (List<Change> leaving : Change.bySystemLeft(asked)) {
            Change first = leaving.get(0);
            double wanted = hectares(leaving);
            double there = held.getOrDefault(first.from(), 0.0);
            if (wanted > there + tolerance) {
                refuse(first.from(), first.year(), wanted, there);
            }
            held.put(first.from(), Math.max(0, there - wanted));
            double share = Math.min(1, there / wanted);
            if (share == 1) {
                taken.addAll(leaving);
            } else if (share > 0) {
                leaving.forEach(change ->
                        taken.add(new Change(change.year(), change.from(), change.to(), change.hectares() * share)));
            }
        }
        return taken;
    }

    static double hectares(List<Change> changes) {
        double sum = 0;
        for (Change change : changes) {
            sum += change.hectares();
        }
        return sum;
    }

    private void refuse(LandSystem from, int year, double wanted, double there) {
        if (job.findings().isFull()) {
            return;
        }
        List<Transition> takers = transitions.stream()
                .filter(transition -> transition.from() == from && transition.happensIn(year))
                .toList();
        Transition largest = Collections.max(takers, Comparator.comparingDouble(Transition::hectaresAYear));
        String others = takers.size() == 1 ? "" : ", with " + (takers.size() - 1) + " more of this table's rows,";
        job.findings()
                .add(largest.row()
                        .error(
                                "area_ha",
                                "takes" + others + " " + Wording.number(wanted) + " ha from " + from + " in "
                                        + job.stratum().name() + " in " + year + ", but only " + Wording.number(there)
                                        + " ha are there. Lower it, or raise the opening area in areas."));
    }

    private void compareWithMap(int year) {
        Set<LandSystem> systems = new TreeSet<>(Comparator.comparing(LandSystem::name));
        systems.addAll(held.keySet());
        for (LandSystem system : systems) {
            double mapped = maps.hectares(system, year);
            double reached = held.getOrDefault(system, 0.0);
            Optional<Row> row = maps.rowsOf(system, year).findFirst();
            if (row.isPresent() && Math.abs(mapped - reached) > tolerance) {
                job.findings()
                        .add(row.get()
                                .warning(
                                        Check.MAPPED_AREA,
                                        "area_ha",
                                        "has " + Wording.number(mapped) + " ha of " + system + " in " + year
                                                + ", but the transitions lead to " + Wording.number(reached)
                                                + " ha, which is used. Mend whichever is wrong."));
            }
        }
    }
}
