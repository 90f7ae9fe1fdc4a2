package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.stratum.BySystem;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;

/** Approach 2: the earliest areas of a stratum, and the land that moved between its systems since. */
final class TransitionHistory implements History {
    private final AreaSeries maps;
    private final List<Transition> transitions = new ArrayList<>();
    private final List<Change> changes;
    private final Years years;
    private final Settings settings;
    private final int lastRecord;

    TransitionHistory(AreaSeries maps, List<Row> rows, StratumJob job) {
        this.maps = maps;
        this.years = job.years();
        this.settings = job.settings();
        Timing timing = Timing.of(settings);
        int last = maps.lastRecord();
        Cells cells = new Cells(rows.get(0).table());
        for (Row row : rows) {
            cells = cells.suit(row) ? cells : new Cells(row.table());
            last = Math.max(last, cells.year(row));
            read(row, cells, timing, job);
        }
        this.changes = new TransitionBalance(job, maps, transitions).settle(yearly(transitions));
        this.lastRecord = last;
    }

    /** The columns of a table of transitions, found once. Rows that fill gaps have tables of their own. */
    private static final class Cells {
        final Table table;
        final NumberColumn years;
        final NumberColumn areas;
        final TextColumn from;
        final TextColumn to;
        final boolean hasStartYears;

        Cells(Table table) {
            this.table = table;
            this.years = table.numbers("year");
            this.areas = table.numbers("area_ha");
            this.from = table.texts("from");
            this.to = table.texts("to");
            this.hasStartYears = table.columns().containsKey("start_year");
        }

        @SuppressWarnings("ReferenceEquality") // Only spares work.
        boolean suit(Row row) {
            return row.table() == table;
        }

        int year(Row row) {
            return (int) years.get(row.index());
        }
    }

    private void read(Row row, Cells cells, Timing timing, StratumJob job) {
        int year = cells.year(row);
        int start = cells.hasStartYears ? (int) row.number("start_year", year - 1) : year - 1;
        Transition transition = new Transition(
                row,
                job.system(cells.from.text(row.index())),
                job.system(cells.to.text(row.index())),
                timing.firstYear(start, year),
                timing.lastYear(start, year),
                cells.areas.get(row.index()));
        if (transition.from() == transition.to()) {
            return;
        }
        if (start >= year) {
            job.findings().add(row.error("start_year", "is not before year. Give the year of the earlier map."));
        } else if (transition.firstYear() <= maps.firstRecord()) {
            job.findings()
                    .add(row.error(
                            "year",
                            "changes land in " + transition.firstYear() + ", but the stratum opens with its areas of "
                                    + maps.firstRecord() + ". Give areas for an earlier year, or remove this row."));
        } else {
            transitions.add(transition);
        }
    }

    private static List<Change> yearly(List<Transition> transitions) {
        Set<LandSystem> named = new HashSet<>();
        for (Transition transition : transitions) {
            named.add(transition.from());
            named.add(transition.to());
        }
        List<LandSystem> systems =
                named.stream().sorted(Comparator.comparing(LandSystem::name)).toList();
        BySystem<Integer> index = new BySystem<>(systems::indexOf);
        ChangeTally tally = new ChangeTally(Domain.FIRST_YEAR, Domain.LAST_YEAR, systems.size());
        for (Transition transition : transitions) {
            int from = index.of(transition.from());
            int to = index.of(transition.to());
            for (int year = transition.firstYear(); year <= transition.lastYear(); year++) {
                tally.add(year, from, to, transition.hectaresAYear());
            }
        }
        return tally.changes(systems);
    }

    @Override
    public <S> void walk(Follower<S> follower) {
        Ledger<S> ledger = new Ledger<>(follower, settings);
        maps.systems().forEach(system -> ledger.open(system, maps.hectares(system, maps.firstRecord())));
        Map<Integer, List<Change>> byYear = Change.byYear(changes);
        for (int year = Math.min(maps.firstRecord(), years.first()); year <= years.last(); year++) {
            ledger.apply(year, byYear.getOrDefault(year, List.of()));
            if (years.contains(year)) {
                ledger.report(year);
            }
        }
    }

    @Override
    public List<Change> changes() {
        return changes;
    }

    @Override
    public int firstRecord() {
        return maps.firstRecord();
    }

    @Override
    public int lastRecord() {
        return lastRecord;
    }

    @Override
    public Stream<Row> rowsOf(LandSystem system, int year) {
        return Stream.concat(
                maps.rowsOf(system, maps.firstRecord()),
                transitions.stream()
                        .filter(t -> t.firstYear() <= year && (t.from() == system || t.to() == system))
                        .map(Transition::row));
    }

    @Override
    public Stream<Row> rowsOf(LandSystem from, LandSystem to, int year) {
        return transitions.stream()
                .filter(t -> t.from() == from && t.to() == to && t.happensIn(year))
                .map(Transition::row);
    }
}
