package org.landledger.platform.metrics;

import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Arrays;

/** Timers with fixed buckets, which Prometheus can add up over replicas. */
public final class Histograms {
    private Histograms() {}

    public static Timer.Builder ofRequests(String name) {
        return of(name, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 10_000, 60_000);
    }

    public static Timer.Builder ofCalculations(String name) {
        return of(name, 25, 100, 250, 500, 1_000, 2_500, 5_000, 15_000, 60_000, 300_000, 1_800_000);
    }

    private static Timer.Builder of(String name, long... milliseconds) {
        return Timer.builder(name)
                .serviceLevelObjectives(
                        Arrays.stream(milliseconds).mapToObj(Duration::ofMillis).toArray(Duration[]::new));
    }
}
