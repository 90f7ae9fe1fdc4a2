package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;

/** Approach 3: each parcel is followed for itself. */
final class ParcelHistory implements History {
    private final Part part;
    private final Table table;
    private final NumberColumn areas;
    private final List<LandSystem> systems;
    private final ParcelSurvey survey;
    private final ParcelChanges parcels;
    private final Years years;
    private final int transitionYears;

    ParcelHistory(Part part, StratumJob job) {
        this.part = part;
        this.table = part.table();
        this.areas = table.numbers("area_ha");
        this.systems = part.names().getOrDefault("systems", Collections.emptyNavigableSet()).stream()
                .map(job::system)
                .toList();
        this.years = job.years();
        this.transitionYears = job.settings().whole(Setting.TRANSITION_YEARS);
        this.survey = ParcelSurvey.of(
                table,
                new ParcelSurvey.Terms(
                        systems.stream().map(LandSystem::name).toList(),
                        systems.stream().map(LandSystem::use).toList(),
                        Timing.of(job.settings()),
                        years,
                        transitionYears));
        this.parcels = survey.changes();
        for (int parcel = 0; parcel < table.size() && !job.findings().isFull(); parcel++) {
            if (!parcels.isEverSeen(parcel)) {
                job.findings()
                        .add(new Row(part.name(), table, parcel)
                                .error("parcel", "is seen in no year. Give its system in at least one, or remove it."));
            }
        }
    }

    Hectares hectares() {
        return survey.hectares(() -> AreaTally.of(this, years));
    }

    @Override
    public <S> void walk(Follower<S> follower) {
        List<Cohort<S>> openings =
                systems.stream().map(system -> Cohort.opening(system, follower)).toList();
        double[] unchanged = new double[systems.size()];
        for (int parcel = 0; parcel < table.size(); parcel++) {
            if (parcels.firstChange(parcel) == parcels.firstChange(parcel + 1)) {
                unchanged[parcels.opening(parcel)] += areas.get(parcel);
            } else {
                walk(parcel, openings.get(parcels.opening(parcel)), follower);
            }
        }
        for (int system = 0; system < unchanged.length; system++) {
            hold(openings.get(system), unchanged[system], years.last(), follower);
        }
    }

    /** A parcel stays in one piece up to its first change that is spread over several years. */
    private <S> void walk(int parcel, Cohort<S> opening, Follower<S> follower) {
        Cohort<S> cohort = opening;
        double hectares = areas.get(parcel);
        int end = parcels.firstChange(parcel + 1);
        for (int change = parcels.firstChange(parcel); change < end; change++) {
            if (parcels.firstYear(change) < parcels.lastYear(change)) {
                walkInPieces(new Holding<>(cohort, hectares), change, end, follower);
                return;
            }
            cohort = move(cohort, hectares, systems.get(parcels.to(change)), parcels.firstYear(change), follower);
        }
        hold(cohort, hectares, years.last(), follower);
    }

    private <S> void walkInPieces(Holding<S> whole, int firstChange, int end, Follower<S> follower) {
        List<Holding<S>> pieces = List.of(whole);
        for (int change = firstChange; change < end; change++) {
            pieces = change(pieces, change, follower);
        }
        for (Holding<S> piece : pieces) {
            hold(piece.cohort, piece.hectares, years.last(), follower);
        }
    }

    /** In each year of the change an equal part of every piece moves, so that no change depends on another's year. */
    private <S> List<Holding<S>> change(List<Holding<S>> pieces, int change, Follower<S> follower) {
        LandSystem to = systems.get(parcels.to(change));
        int parts = parcels.lastYear(change) - parcels.firstYear(change) + 1;
        List<Holding<S>> moved = new ArrayList<>(parts);
        for (int year = parcels.firstYear(change); year <= parcels.lastYear(change); year++) {
            if (pieces.size() == 1) {
                double share = pieces.get(0).hectares / parts;
                moved.add(new Holding<>(move(pieces.get(0).cohort, share, to, year, follower), share));
                continue;
            }
            Pool<S> pool = new Pool<>(follower);
            for (Holding<S> piece : pieces) {
                double share = piece.hectares / parts;
                pool.add(move(piece.cohort, share, to, year, follower), share);
            }
            moved.addAll(pool.holdings());
        }
        return moved;
    }

    private <S> Cohort<S> move(Cohort<S> cohort, double hectares, LandSystem to, int year, Follower<S> follower) {
        hold(cohort, hectares, year - 1, follower);
        return cohort.leaving(year, follower).entering(to, year, transitionYears, follower);
    }

    private <S> void hold(Cohort<S> cohort, double hectares, int until, Follower<S> follower) {
        int first = Math.max(cohort.since(), years.first());
        int last = Math.min(until, years.last());
        if (first <= last && hectares > 0) {
            follower.hold(cohort, hectares, first, last);
        }
    }

    @Override
    public List<Change> changes() {
        return survey.changed().changes(systems);
    }

    @Override
    public int firstRecord() {
        return parcels.firstRecord();
    }

    @Override
    public int lastRecord() {
        return parcels.lastRecord();
    }

    @Override
    public Stream<Row> rowsOf(LandSystem system, int year) {
        int wanted = systems.indexOf(system);
        return rows(parcel -> {
            int reached = parcels.opening(parcel);
            for (int change :
                    changesOf(parcel).filter(c -> parcels.firstYear(c) <= year).toArray()) {
                if (reached == wanted && year < parcels.lastYear(change)) {
                    return true;
                }
                reached = parcels.to(change);
            }
            return reached == wanted;
        });
    }

    @Override
    public Stream<Row> rowsOf(LandSystem from, LandSystem to, int year) {
        int left = systems.indexOf(from);
        int entered = systems.indexOf(to);
        return rows(parcel -> changesOf(parcel)
                .anyMatch(change -> parcels.to(change) == entered
                        && parcels.from(parcel, change) == left
                        && parcels.firstYear(change) <= year
                        && year <= parcels.lastYear(change)));
    }

    private IntStream changesOf(int parcel) {
        return IntStream.range(parcels.firstChange(parcel), parcels.firstChange(parcel + 1));
    }

    private Stream<Row> rows(IntPredicate wanted) {
        return IntStream.range(0, table.size()).filter(wanted).mapToObj(parcel -> new Row(part.name(), table, parcel));
    }
}
