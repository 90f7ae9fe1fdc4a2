package org.landledger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The pandas script: what it costs, and the figures that landledger is held to.
 *
 * @param figures lines of CSV, whose last column is the value
 */
record Baseline(Programs programs, Cost cost, double calculatingSeconds, List<String> figures) {
    static final String SCRIPT = "bench/baseline";
    static final String CHECKER = "check-case";

    private static final Pattern CALCULATING = Pattern.compile("calculated ([\\d.]+) s");

    static Baseline measure(Programs programs, Path inventory, Repeats repeats) throws Exception {
        Path figures = programs.work().resolve("baseline.csv");
        DoubleStream.Builder calculating = DoubleStream.builder();
        Cost cost = repeats.medianCost(() -> {
            Cost run = programs.run(programs.shared().resolve(SCRIPT), inventory, figures);
            Matcher printed = CALCULATING.matcher(programs.output());
            if (!printed.find()) {
                throw new IOException("The baseline did not print its time: " + programs.output());
            }
            calculating.add(Double.parseDouble(printed.group(1)));
            return run;
        });
        return new Baseline(programs, cost, Cost.median(calculating.build()), Files.readAllLines(figures));
    }

    /** Throws unless the estimates are those of the baseline for so many copies of the workload. */
    void check(Path estimates, int copies) throws IOException, InterruptedException {
        List<String> expected = new ArrayList<>(figures.subList(0, 1));
        for (String line : figures.subList(1, figures.size())) {
            int value = line.lastIndexOf(',') + 1;
            expected.add(line.substring(0, value) + copies * Double.parseDouble(line.substring(value)));
        }
        Path folder = Files.createDirectories(programs.work().resolve("case"));
        Files.write(folder.resolve("expected.csv"), expected);
        Files.write(folder.resolve("estimates.csv"), Files.readAllBytes(estimates));
        // check-case adds FOLDER --out DIR. Handing over what the timed run wrote checks that run, and saves another.
        programs.run(programs.shared().resolve(CHECKER), "--with", "sh -c 'cp -r \"$1\" \"$3\"' sh", folder);
    }

    /** A time as a multiple of the baseline's. */
    double share(double seconds) {
        return seconds / cost.seconds();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s; %.2f s of it calculating", cost, calculatingSeconds);
    }
}
