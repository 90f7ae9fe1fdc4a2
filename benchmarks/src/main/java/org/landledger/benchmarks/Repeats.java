package org.landledger.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** How often a measurement is made: at least once, and then until either limit is reached. */
record Repeats(int most, Duration time) {

    <T> List<T> of(Callable<T> measurement) throws Exception {
        long start = System.nanoTime();
        List<T> results = new ArrayList<>();
        do {
            results.add(measurement.call());
        } while (results.size() < most && Cost.secondsSince(start) < time.toSeconds());
        return results;
    }

    Cost medianCost(Callable<Cost> measurement) throws Exception {
        return Cost.median(of(measurement));
    }

    double median(Callable<Double> measurement) throws Exception {
        return Cost.median(of(measurement).stream().mapToDouble(Double::doubleValue));
    }
}
