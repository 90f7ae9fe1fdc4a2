package org.landledger.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.landledger.cli.installation.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints each row as soon as it is measured. A row that fails says why, and the others go on. */
@Command(
        name = "benchmarks/run",
        showDefaultValues = true,
        sortOptions = false,
        description = "Measures the table in docs/performance.md, and prints it as Markdown.",
        footer = "Exits with 1 if a row could not be measured. A missed target is only reported.")
public final class Benchmarks implements Callable<Integer> {
    private final Path root = Installation.current().root();

    @Parameters(
            paramLabel = "ROW",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Any of: ${COMPLETION-CANDIDATES}. By default, all.")
    private List<Row> chosen = new ArrayList<>();

    @Option(
            names = "--shared",
            paramLabel = "DIR",
            description = "The folder with bench/make-inventory, bench/baseline and check-case.")
    private Path shared = root.resolveSibling("shared");

    @Option(names = "--work", paramLabel = "DIR", description = "For logs, and inventories, which are made once.")
    private Path work = root.resolve("target/benchmarks");

    @Option(names = "--repeats", paramLabel = "N", description = "The most runs that a median is taken from.")
    private int repeats = 3;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "A measurement that has taken this long is not repeated.")
    private int seconds = 25;

    @Option(names = "--edits", paramLabel = "N", description = "How many parcels, and site-years, are edited.")
    private int edits = 20;

    @Option(names = "--percent", paramLabel = "N", description = "The size of every inventory, to try the command.")
    private int percent = 100;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean wantsHelp;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (repeats < 1 || edits < 1 || percent < 1) {
            System.err.println("--repeats, --edits and --percent take a number from 1.");
            return 2;
        }
        for (String program : List.of(Workloads.GENERATOR, Baseline.SCRIPT, Baseline.CHECKER)) {
            if (!Files.isExecutable(shared.resolve(program))) {
                System.err.println(shared + " has no program " + program + ". Name its folder with --shared.");
                return 2;
            }
        }
        Programs programs = new Programs(root, shared.toAbsolutePath(), Files.createDirectories(work.toAbsolutePath()));
        Repeats repeating = new Repeats(repeats, Duration.ofSeconds(seconds));
        Workloads workloads = new Workloads(programs, percent);
        // The command's first start records its class data.
        programs.landledger(() -> {}, "--version");
        Baseline baseline = Baseline.measure(programs, workloads.national(), repeating);
        System.out.printf(
                "%d processors, Java %s, %d%% of the workload.%n%n| work | target | measured | met |%n| --- | --- | --- | --- |%n",
                Runtime.getRuntime().availableProcessors(), System.getProperty("java.version"), percent);
        System.out.println("| the baseline | | " + baseline + " | |");
        CalcRows calc = new CalcRows(programs, workloads, baseline, repeating);
        boolean isWhole = true;
        try (PlatformRows platform = new PlatformRows(programs, workloads, baseline, repeating)) {
            for (Row row : Row.values()) {
                if (chosen.isEmpty() || chosen.contains(row)) {
                    isWhole &= print(row, () -> measure(row, calc, platform));
                }
            }
        }
        return isWhole ? 0 : 1;
    }

    private Verdict measure(Row row, CalcRows calc, PlatformRows platform) throws Exception {
        return switch (row) {
            case CALC -> calc.national();
            case DRAWS -> calc.draws();
            case MATRICES -> calc.matrices();
            case TENFOLD_CALC -> calc.tenfold();
            case KERNELS -> calc.kernels();
            case PUSH -> platform.firstPush();
            case AGAIN -> platform.pushAgain();
            case PARCEL -> platform.parcelEdits(edits);
            case SITE_YEAR -> platform.siteYearEdits(edits);
            case FACTOR -> platform.factorEdits();
            case REPLICAS -> platform.replicas();
            case TENFOLD_PUSH -> platform.tenfold();
        };
    }

    private static boolean print(Row row, Callable<Verdict> measurement) {
        try {
            System.out.println(row.line(measurement.call()));
            return true;
        } catch (Exception failure) {
            System.err.println(row + ": " + failure);
            String reason = failure.toString().lines().findFirst().orElseThrow().replace('|', '/');
            System.out.println(row.line(Verdict.of(false, "FAILED: %s", reason)));
            return false;
        }
    }
}
