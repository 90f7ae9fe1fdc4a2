package org.landledger.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.files.Disk;

/** The rows that need no platform. */
final class CalcRows {
    private static final int DRAWS = 1000;
    private static final int STRATA = 500;

    /** Twice the strata count as linear up to this multiple of the time, which leaves a tenth for noise. */
    private static final double LINEAR = 2.2;

    private final Programs programs;
    private final Workloads workloads;
    private final Baseline baseline;
    private final Repeats repeats;
    private final Path out;
    private @Nullable Cost plain;

    CalcRows(Programs programs, Workloads workloads, Baseline baseline, Repeats repeats) {
        this.programs = programs;
        this.workloads = workloads;
        this.baseline = baseline;
        this.repeats = repeats;
        this.out = programs.work().resolve("out");
    }

    Verdict national() throws Exception {
        Cost cost = plain();
        double speed = 1 / baseline.share(cost.seconds());
        double memory = cost.megabytes() / baseline.cost().megabytes();
        return Verdict.of(
                speed >= 4 && memory < 1, "%.1f times as fast, in %.2f of the memory: %s", speed, memory, cost);
    }

    Verdict draws() throws Exception {
        Cost without = plain();
        Cost with = checkedCalc(workloads.national(), 1, "--draws", DRAWS, "--seed", 1);
        double seconds = (with.seconds() - without.seconds()) / DRAWS;
        double speed = baseline.calculatingSeconds() / seconds;
        return Verdict.of(speed >= 30, "%.1f times as fast: %.1f ms a draw; in all %s", speed, seconds * 1e3, with);
    }

    Verdict matrices() throws Exception {
        Cost half = calc(workloads.matrices(STRATA / 2));
        Cost whole = calc(workloads.matrices(STRATA));
        double growth = whole.seconds() / half.seconds();
        double share = baseline.share(whole.seconds());
        return Verdict.of(
                growth <= LINEAR && share < 1,
                "%.2f times the time of half the strata, and %.2f of the baseline's: %s",
                growth,
                share,
                whole);
    }

    Verdict tenfold() throws Exception {
        Cost single = plain();
        return checkedCalc(workloads.tenfold(), Workloads.COPIES).asTenfoldOf(single);
    }

    Verdict kernels() throws Exception {
        return new Verdict(
                true, Kernels.measure(workloads.national(), programs.work().resolve("jmh.txt")));
    }

    private Cost plain() throws Exception {
        if (plain == null) {
            plain = checkedCalc(workloads.national(), 1);
        }
        return plain;
    }

    private Cost checkedCalc(Path inventory, int copies, Object... options) throws Exception {
        Cost cost = calc(inventory, options);
        baseline.check(out.resolve("estimates.csv"), copies);
        return cost;
    }

    private Cost calc(Path inventory, Object... options) throws Exception {
        List<Object> arguments = new ArrayList<>(List.of("calc", inventory, "--quiet", "--out", out));
        arguments.addAll(List.of(options));
        return repeats.medianCost(() -> {
            Disk.delete(out);
            return programs.landledger(() -> {}, arguments.toArray());
        });
    }
}
