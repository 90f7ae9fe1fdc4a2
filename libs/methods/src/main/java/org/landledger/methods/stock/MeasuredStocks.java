package org.landledger.methods.stock;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.landledger.methods.figure.Source;
import org.landledger.methods.figure.Worksheet;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.StockTables;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.TableSpec;

/** Tells in which years a stratum's pools are measured, so that no other method counts the same carbon. */
public final class MeasuredStocks {
    private static final List<TableSpec> SURVEYS =
            List.of(StockTables.STOCKS, StockTables.BIOMASS_MAP, StockTables.PLOTS);

    private final Map<Key, Row> firstRows = new LinkedHashMap<>();
    private final Set<Key> withFire = new HashSet<>();
    private final Findings findings;

    private record Key(int year, Subject subject) {}

    private record Zone(Subject subject, String name) {}

    private MeasuredStocks(Findings findings) {
        this.findings = findings;
    }

    /** Reads the job's tables, and refuses a pool that two of them give for one year. */
    public static MeasuredStocks of(StratumJob job) {
        MeasuredStocks measured = new MeasuredStocks(job.findings());
        job.rows(StockTables.GAIN_LOSS).forEach(row -> measured.cover(row.whole("year"), row, row.has("disturbed_ha")));
        SURVEYS.forEach(table -> measured.coverBetweenSurveys(job.rows(table)));
        return measured;
    }

    private void coverBetweenSurveys(List<Row> byYear) {
        Map<Zone, Integer> lastSurvey = new HashMap<>();
        for (Row row : byYear) {
            int year = row.whole("year");
            Integer previous = lastSurvey.put(new Zone(Subject.of(row), row.text("zone")), year);
            if (previous != null) {
                IntStream.rangeClosed(previous + 1, year).forEach(between -> cover(between, row, true));
            }
        }
    }

    private void cover(int year, Row row, boolean includesFire) {
        Key key = new Key(year, Subject.of(row));
        TableSpec first = firstRows.computeIfAbsent(key, unused -> row).table().spec();
        if (!first.equals(row.table().spec())) {
            findings.add(
                    row.error(
                            "year",
                            key.subject() + " is also given by " + first
                                    + " for some of the years up to this one, and would count twice. Keep one method for each year."));
        }
        if (includesFire) {
            withFire.add(key);
        }
    }

    public boolean covers(int year, Category category, CarbonPool pool) {
        return !firstRows.isEmpty() && firstRows.containsKey(new Key(year, new Subject(category, pool)));
    }

    /** Whether the change of woody biomass already holds what fires took. */
    public boolean includeFire(int year, Category category) {
        return withFire.contains(new Key(year, new Subject(category, CarbonPool.WOODY)));
    }

    /** Drops the default terms of perennial crops where woody biomass is measured. */
    void dropDefaults(Worksheet sheet) {
        firstRows.keySet().stream()
                .filter(key -> key.subject().pool() == CarbonPool.WOODY)
                .forEach(key -> sheet.replace(key.year(), key.subject().category(), Source.BIOMASS));
    }
}
