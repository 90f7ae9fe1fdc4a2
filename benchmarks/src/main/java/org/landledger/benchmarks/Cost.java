package org.landledger.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Wall time and peak resident memory, of one run or as the medians of several.
 *
 * @param megabytes of 1,024 KB
 */
record Cost(double seconds, double megabytes, int runs) {

    static Cost median(List<Cost> runs) {
        return new Cost(
                median(runs.stream().mapToDouble(Cost::seconds)),
                median(runs.stream().mapToDouble(Cost::megabytes)),
                runs.size());
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    /** Holds this cost of ten times the workload against that of the workload. */
    Verdict asTenfoldOf(Cost single) {
        double time = seconds / single.seconds;
        double memory = megabytes / single.megabytes;
        return Verdict.of(
                time <= 12 && memory <= 10, "%.1f times the time, %.1f times the memory: %s", time, memory, this);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s, %.0f MB (n = %d)", seconds, megabytes, runs);
    }
}
