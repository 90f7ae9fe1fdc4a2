package org.landledger.benchmarks;

import java.util.Locale;

/** The rows in the order of measuring: no platform runs beside {@code calc}, and the edits follow the pushes. */
enum Row {
    CALC("`calc`, files to results", "4 times as fast as the baseline, in less memory"),
    DRAWS("a Monte Carlo draw, over 1,000", "30 times as fast as the baseline's calculating"),
    MATRICES("500 strata with yearly 20 x 20 matrices over 70 years", "linear in strata; under the baseline's time"),
    TENFOLD_CALC("ten times the workload in `calc`", "at most 12 times the time and 10 times the memory"),
    KERNELS("the kernels, by JMH", ""),
    PUSH("first `push`, until results", "at most twice the baseline's time; no service above 2 GB"),
    AGAIN("the same files pushed again", "no new revision, block or job"),
    PARCEL("one parcel edited, until results", "under a tenth of the baseline's time; a fifth at p95"),
    SITE_YEAR("one site-year edited, until results", "under a tenth of the baseline's time; a fifth at p95"),
    FACTOR("one national Tier 1 factor changed, until results", "under a quarter of the baseline's time"),
    REPLICAS("two calculator replicas of one thread against one, on draws", "1.7 times as fast"),
    TENFOLD_PUSH("ten times the workload through the platform", "at most 12 times the time and 10 times the memory");

    private final String work;
    private final String target;

    Row(String work, String target) {
        this.work = work;
        this.target = target;
    }

    String line(Verdict verdict) {
        String met = target.isEmpty() ? "" : verdict.isMet() ? "yes" : "no";
        return "| " + String.join(" | ", work, target, verdict.measured(), met) + " |";
    }

    /** Its name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
