package org.landledger.workspace.overview;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.figure.Quantity;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.uncertainty.Attempt;
import org.landledger.workspace.web.Visit;

/**
 * The 95% intervals of a sum, from the newest complete analysis of its run.
 *
 * @param isRunning whether an analysis is under way
 */
record Bands(Map<Integer, Bands.Range> byYear, boolean isRunning) {
    record Range(int year, @Nullable Double low, @Nullable Double high) {}

    static Bands fetch(Visit visit, Run run, String category) {
        List<Attempt> jobs = visit.api().all(analyses(visit, run), Attempt.class);
        Map<Integer, Range> byYear = jobs.stream()
                .filter(Attempt::isComplete)
                .limit(1)
                .map(job -> analyses(visit, run).at(job.id(), "intervals"))
                .flatMap(intervals -> ranges(visit, intervals, category).stream())
                .collect(Collectors.toMap(Range::year, range -> range));
        return new Bands(byYear, jobs.stream().anyMatch(Attempt::isRunning));
    }

    /** Error propagation needs no choices and is quick, so it suits a single button. */
    static void start(Visit visit, Run run) {
        visit.api().send("POST", analyses(visit, run), Map.of("draws", 0), Attempt.class);
    }

    double low(int year) {
        return edge(year, Range::low);
    }

    double high(int year) {
        return edge(year, Range::high);
    }

    private double edge(int year, Function<Range, @Nullable Double> side) {
        return Optional.ofNullable(byYear.get(year)).map(side).orElse(Double.NaN);
    }

    private static List<Range> ranges(Visit visit, Link intervals, String category) {
        Link wanted = intervals.with("category", category).with("source", "all").with("quantity", Quantity.CO2E.id());
        try {
            return visit.api().all(wanted, Range.class);
        } catch (Refusal refusal) {
            // An analysis refuses a category in which nothing is estimated.
            if (refusal.status() == 400) {
                return List.of();
            }
            throw refusal;
        }
    }

    private static Link analyses(Visit visit, Run run) {
        return visit.home().at("runs", run.id(), "analyses");
    }
}
