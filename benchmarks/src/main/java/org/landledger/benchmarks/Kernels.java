package org.landledger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.cli.files.Disk;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.JobInputs;
import org.landledger.methods.calculation.Outcome;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.uncertainty.Draws;
import org.landledger.methods.uncertainty.Sampler;
import org.landledger.tables.InventoryFiles;
import org.landledger.tables.Reading;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The hot paths on slices of the workload, warm, and through the API that {@code calc} and the calculators use. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    private static final String WORKLOAD = "landledger.workload";
    private static final int CHUNK_ROWS = 20_000;
    private static final int DRAWS = 256;
    private static final String LAND_STRATUM = "s0";
    private static final String SITE_STRATUM = "m0";

    /** The first parcels, as a file. */
    @State(Scope.Benchmark)
    public static class Chunk {
        private Path folder = Path.of("");

        @Setup
        public void write() throws IOException {
            folder = Files.createTempDirectory("landledger-chunk");
            for (String file : List.of("settings.csv", "strata.csv", "systems.csv", "parcels.csv")) {
                try (Stream<String> lines = Files.lines(workload().resolve(file))) {
                    Files.write(
                            folder.resolve(file), lines.limit(CHUNK_ROWS + 1).toList());
                }
            }
        }

        @TearDown
        public void delete() throws IOException {
            Disk.delete(folder);
        }
    }

    /** A stratum of about 5,000 parcels. */
    @State(Scope.Benchmark)
    public static class Parcels {
        private final Inventory inputs = inputs(LAND_STRATUM, "parcels");
    }

    /** A stratum of about 500 sites. */
    @State(Scope.Benchmark)
    public static class Sites {
        private final Inventory inputs = inputs(SITE_STRATUM, "sites", "weather", "site_years");
        private final Sampler sampler = Sampler.of(inputs, Calculator.SOIL_CARBON);
    }

    @Benchmark
    public Inventory csvChunk(Chunk chunk) {
        return valid(InventoryFiles.read(chunk.folder));
    }

    @Benchmark
    public Outcome landWalk(Parcels parcels) {
        return Calculator.SOIL_CARBON.calculate(parcels.inputs, LAND_STRATUM);
    }

    @Benchmark
    public Outcome siteJob(Sites sites) {
        return Calculator.SOIL_CARBON.calculate(sites.inputs, SITE_STRATUM);
    }

    @Benchmark
    @OperationsPerInvocation(DRAWS)
    public Draws siteDraw(Sites sites) {
        return sites.sampler.draw(1, 0, DRAWS);
    }

    /** Runs them all, each in a JVM of its own, and gives their mean times. */
    static String measure(Path workload, Path log) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .include(Kernels.class.getName())
                .jvmArgs("-XX:+UseSerialGC", "-D" + WORKLOAD + "=" + workload)
                .shouldFailOnError(true)
                .output(log.toString())
                .build());
        return runner.run().stream()
                .map(run -> run.getPrimaryResult())
                .map(result -> String.format(Locale.ROOT, "`%s` %.3g ms", result.getLabel(), result.getScore()))
                .collect(Collectors.joining(", "));
    }

    private static Inventory inputs(String stratum, String... bulk) {
        Set<String> tables = Stream.concat(Stream.of("settings", "strata", "systems", "factors"), Stream.of(bulk))
                .collect(Collectors.toSet());
        Inventory inventory = valid(InventoryFiles.read(workload(), tables));
        if (!Calculator.SOIL_CARBON.strata(inventory).contains(stratum)) {
            throw new IllegalStateException("The workload has no rows in the stratum " + stratum + ".");
        }
        return JobInputs.of(inventory).select(Calculator.SOIL_CARBON, stratum);
    }

    private static Inventory valid(Reading reading) {
        if (reading.hasErrors()) {
            throw new IllegalStateException("The workload was refused: " + reading.findings());
        }
        return reading.inventory();
    }

    private static Path workload() {
        return Path.of(System.getProperty(WORKLOAD));
    }
}
