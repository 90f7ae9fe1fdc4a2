package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.LandTables;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.stratum.StratumJob;

/** The land of one stratum over the reported years. */
public final class Land {
    private final LandRecords records;
    private final List<Extent> extents;
    private final Years years;

    private Land(LandRecords records, StratumJob job) {
        this.records = records;
        this.years = job.years();
        this.extents = hectares(records, years).extents(records, job);
    }

    private static Hectares hectares(LandRecords records, Years years) {
        if (records instanceof ParcelHistory parcels) {
            return parcels.hectares();
        }
        return records instanceof History history
                ? AreaTally.of(history, years)
                : AreaTally.of((AreaSeries) records, years);
    }

    /** The stratum's land, unless it has no land tables or they are at fault. */
    public static Optional<Land> of(StratumJob job) {
        return records(job).filter(records -> !job.findings().hasErrors()).map(records -> {
            if (records.lastRecord() < job.years().last()) {
                job.note("its land is last recorded in " + records.lastRecord()
                        + ", and is taken to stay as it is up to " + job.years().last() + ".");
            }
            return new Land(records, job);
        });
    }

    private static Optional<LandRecords> records(StratumJob job) {
        Optional<Part> parcels = job.part(LandTables.PARCELS);
        if (parcels.isPresent()) {
            return Optional.of(new ParcelHistory(parcels.get(), job));
        }
        List<Row> areas = job.rows(LandTables.AREAS);
        if (areas.isEmpty()) {
            return Optional.empty();
        }
        AreaSeries series = new AreaSeries(areas, job);
        List<Row> transitions = job.rows(LandTables.TRANSITIONS);
        if (transitions.isEmpty()) {
            series.review(job);
            return Optional.of(series);
        }
        return Optional.of(new TransitionHistory(series, transitions, job));
    }

    public LandRecords records() {
        return records;
    }

    /** By category, system and year. */
    public List<Extent> extents() {
        return extents;
    }

    /** The changes of the reported years; none with areas alone. */
    public List<Change> changes() {
        if (!(records instanceof History history)) {
            return List.of();
        }
        List<Change> reported = new ArrayList<>(history.changes());
        reported.removeIf(change -> !years.contains(change.year()));
        return Collections.unmodifiableList(reported);
    }

    /** The area of a category in a reported year, unless it has none. */
    public Optional<Amount> area(int year, Category category) {
        List<Amount> areas = extents.stream()
                .filter(extent -> extent.year() == year && extent.category() == category)
                .map(Extent::area)
                .toList();
        return areas.isEmpty()
                ? Optional.empty()
                : Optional.of(Amount.total(areas).named("area of " + category.code(), "ha"));
    }

    /** The area of a change, with the rows that tell of it. */
    public Amount area(Change change) {
        return Amount.landArea(
                change.hectares(),
                () -> "area changed from " + change.from() + " to " + change.to() + " in " + change.year(),
                () -> records instanceof History history
                        ? history.rowsOf(change.from(), change.to(), change.year())
                        : Stream.empty());
    }

    /** Enters the areas as figures. */
    public void report(StratumJob job) {
        String soil = job.stratum().isOrganic() ? "organic" : "mineral";
        for (Extent extent : extents) {
            job.sheet()
                    .add(
                            extent.year(),
                            Line.of(extent.category(), Source.LAND, Quantity.AREA)
                                    .in(soil),
                            extent.area());
        }
        LandMatrix.enter(this, job);
    }
}
