package org.landledger.benchmarks;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.landledger.benchmarks.RunningPlatform.Holdings;

/** The rows that need a platform. They share the one that took the first push; only the tenfold push has its own. */
final class PlatformRows implements AutoCloseable {
    private static final String NAME = "benchmark";
    private static final int MOST_MEGABYTES = 2048;

    /** One more than a site's 45 years, so that each edit meets another site and year. */
    private static final int ROWS_BETWEEN_EDITS = 46;

    /** 32 jobs, so that chance shares them about evenly among the partitions. */
    private static final int DRAWS = 8192;

    /** What a service asks for when it refuses ten times the workload. */
    private static final OptionalInt TENFOLD_HEAP_MEGABYTES = OptionalInt.of(5000);

    private final Programs programs;
    private final Workloads workloads;
    private final Baseline baseline;
    private final Repeats repeats;
    private @Nullable RunningPlatform platform;
    private @Nullable Cost firstPush;

    PlatformRows(Programs programs, Workloads workloads, Baseline baseline, Repeats repeats) {
        this.programs = programs;
        this.workloads = workloads;
        this.baseline = baseline;
        this.repeats = repeats;
    }

    Verdict firstPush() throws Exception {
        Cost cost = firstPushCost();
        double share = baseline.share(cost.seconds());
        return Verdict.of(
                share <= 2 && cost.megabytes() <= MOST_MEGABYTES, "%.2f times the baseline's time: %s", share, cost);
    }

    Verdict pushAgain() throws Exception {
        RunningPlatform loaded = loaded();
        Holdings before = loaded.holdings(NAME);
        double seconds = loaded.push(workloads.national(), NAME).seconds();
        Holdings after = loaded.holdings(NAME);
        return Verdict.of(
                after.equals(before),
                "%d revisions, %d blocks and %d jobs added to %d, %d and %d, in %.2f s",
                after.revisions() - before.revisions(),
                after.blocks() - before.blocks(),
                after.jobs() - before.jobs(),
                before.revisions(),
                before.blocks(),
                before.jobs(),
                seconds);
    }

    Verdict parcelEdits(int count) throws Exception {
        return edits("parcels", "area_ha", count);
    }

    Verdict siteYearEdits(int count) throws Exception {
        return edits("site_years", "carbon_input_t_ha", count);
    }

    /** Each calculator has a factor that reaches every stratum with parcels, and the slower one counts. */
    Verdict factorEdits() throws Exception {
        double soil = factorEdits("f_lu");
        double biomass = factorEdits("biomass_before");
        double share = baseline.share(Math.max(soil, biomass));
        return Verdict.of(
                share < 0.25,
                "%.2f of the baseline's time: %.2f s for `f_lu`, %.2f s for `biomass_before`; largest service %.0f MB",
                share,
                soil,
                biomass,
                loaded().largestServiceMegabytes());
    }

    Verdict replicas() throws Exception {
        Path inventory = workloads.sites();
        RunningPlatform running = platform == null ? fresh(OptionalInt.empty()) : platform;
        running.push(inventory, "sites");
        running.addSoilReplicaOfOneThread();
        running.addSoilReplicaOfOneThread();
        running.removeSoilReplica();
        // Each replica compiles the inventory, and the JVM its loops, before the clock starts.
        running.analyse("sites", DRAWS / 4);
        double two = repeats.median(() -> running.analyse("sites", DRAWS));
        running.removeSoilReplica();
        running.analyse("sites", DRAWS / 32);
        double one = repeats.median(() -> running.analyse("sites", DRAWS));
        return Verdict.of(one / two >= 1.7, "%.2f times as fast: %.1f s against %.1f s", one / two, two, one);
    }

    Verdict tenfold() throws Exception {
        Cost single = firstPushCost();
        close();
        return pushToFresh(workloads.tenfold(), Workloads.COPIES, TENFOLD_HEAP_MEGABYTES)
                .asTenfoldOf(single);
    }

    @Override
    public void close() {
        if (platform != null) {
            platform.close();
            platform = null;
        }
    }

    private Verdict edits(String table, String column, int count) throws Exception {
        RunningPlatform loaded = loaded();
        List<Double> seconds = new ArrayList<>();
        for (Map<String, String> row : rows(table, ROWS_BETWEEN_EDITS, count)) {
            seconds.add(loaded.edit(NAME, table, raise(row, column)));
        }
        seconds.sort(null);
        double median = Cost.median(seconds.stream().mapToDouble(Double::doubleValue));
        double p95 = seconds.get((int) Math.ceil(seconds.size() * 95 / 100.0) - 1);
        return Verdict.of(
                baseline.share(median) < 0.1 && baseline.share(p95) < 0.2,
                "%.3f of the baseline's time, %.3f at p95: %.2f s and %.2f s (n = %d)",
                baseline.share(median),
                baseline.share(p95),
                median,
                p95,
                seconds.size());
    }

    private double factorEdits(String factor) throws Exception {
        RunningPlatform loaded = loaded();
        Map<String, String> row = rows("factors", 1, Integer.MAX_VALUE).stream()
                .filter(candidate -> factor.equals(candidate.get("factor")))
                .findFirst()
                .orElseThrow();
        return repeats.median(() -> loaded.edit(NAME, "factors", raise(row, "value")));
    }

    /** Gives the row a value that it has not had, so that no earlier job has the answer. */
    private static Map<String, String> raise(Map<String, String> row, String column) {
        row.put(
                column,
                new BigDecimal(requireNonNull(row.get(column)))
                        .add(new BigDecimal("0.01"))
                        .toPlainString());
        return row;
    }

    private List<Map<String, String>> rows(String table, int step, int count) throws IOException, InterruptedException {
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(workloads.national().resolve(table + ".csv"))) {
            return rows.stream()
                    .filter(row -> row.getStartingLineNumber() % step == 0)
                    .limit(count)
                    .<Map<String, String>>map(row -> new HashMap<>(row.getFieldsAsMap()))
                    .toList();
        }
    }

    private RunningPlatform loaded() throws Exception {
        firstPushCost();
        return requireNonNull(platform);
    }

    private Cost firstPushCost() throws Exception {
        if (firstPush == null) {
            firstPush = pushToFresh(workloads.national(), 1, OptionalInt.empty());
        }
        return firstPush;
    }

    private Cost pushToFresh(Path inventory, int copies, OptionalInt heapMegabytes) throws Exception {
        return repeats.medianCost(() -> {
            RunningPlatform empty = fresh(heapMegabytes);
            Cost cost = empty.push(inventory, NAME);
            baseline.check(empty.downloadEstimates(NAME), copies);
            return cost;
        });
    }

    private RunningPlatform fresh(OptionalInt heapMegabytes) throws IOException {
        close();
        platform = new RunningPlatform(programs, heapMegabytes);
        return platform;
    }
}
