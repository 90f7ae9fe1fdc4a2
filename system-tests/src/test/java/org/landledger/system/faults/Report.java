package org.landledger.system.faults;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one trial came to, or several.
 *
 * @param writes that were acknowledged
 * @param turnedAway requests that got no answer, or were told to come again
 * @param results the different ones that clients saw, each of which was held against {@code calc}
 * @param recoveries for each burst, the time from its end until a client saw the result of a later write
 */
record Report(
        List<Fault> faults,
        int writes,
        int turnedAway,
        int results,
        int repeatedRecords,
        List<Duration> recoveries,
        List<Violation> violations) {
    static final Report NONE = new Report(List.of(), 0, 0, 0, 0, List.of(), List.of());

    Report plus(Report other) {
        return new Report(
                joined(faults, other.faults),
                writes + other.writes,
                turnedAway + other.turnedAway,
                results + other.results,
                repeatedRecords + other.repeatedRecords,
                joined(recoveries, other.recoveries),
                joined(violations, other.violations));
    }

    String text() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Fault.Kind kind : Fault.Kind.values()) {
            counts.put(
                    kind.words(),
                    faults.stream().filter(fault -> fault.kind() == kind).count());
        }
        counts.put("all faults", (long) faults.size());
        counts.put("records repeated", (long) repeatedRecords);
        counts.put("writes acknowledged", (long) writes);
        counts.put("requests turned away", (long) turnedAway);
        counts.put("results checked", (long) results);
        List<Duration> sorted = recoveries.stream().sorted().toList();
        if (!sorted.isEmpty()) {
            counts.put("median recovery, s", sorted.get(sorted.size() / 2).toSeconds());
            counts.put("longest recovery, s", sorted.get(sorted.size() - 1).toSeconds());
        }
        counts.put("violations", (long) violations.size());
        return Stream.concat(
                        counts.entrySet().stream()
                                .map(count -> "%-22s %6d".formatted(count.getKey(), count.getValue())),
                        violations.stream().map(violation -> violation.kind() + ": " + violation.detail()))
                .collect(Collectors.joining("\n"));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
