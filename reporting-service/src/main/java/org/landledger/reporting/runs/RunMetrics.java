package org.landledger.reporting.runs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.landledger.events.LogEntry;
import org.landledger.events.RunEvent;
import org.landledger.platform.database.Database;
import org.landledger.platform.metrics.Histograms;
import org.landledger.platform.metrics.Sample;

/** Counts and times runs, in the replica that commits each event. */
@Singleton
final class RunMetrics {
    private static final String RUNNING = """
            select count(*), coalesce(extract(epoch from now() - min(opened_at)), 0) from run where state = 'RUNNING'""";

    private enum Outcome {
        COMPLETE,
        /** The inputs have errors, which is for compilers to mend. */
        INVALID,
        /** The calculation itself broke down, which is for operators. */
        BROKEN,
        SUPERSEDED
    }

    /** What to record once the event has been committed. */
    record Measurement(Runnable recording) {}

    private record Running(long runs, double oldestSeconds) {}

    private final Runs runs;
    private final Event<Measurement> measurements;
    private final Map<Outcome, Timer> times = new EnumMap<>(Outcome.class);
    private final Counter hits;
    private final Counter misses;

    RunMetrics(Runs runs, Event<Measurement> measurements, MeterRegistry registry) {
        this.runs = runs;
        this.measurements = measurements;
        this.hits = jobs("hit", registry);
        this.misses = jobs("miss", registry);
        for (Outcome outcome : Outcome.values()) {
            times.put(
                    outcome,
                    Histograms.ofCalculations("landledger.run")
                            .description("Time from the opening of a run to its end")
                            .tag("outcome", outcome.name().toLowerCase(Locale.ROOT))
                            .register(registry));
        }
    }

    void register(@Observes StartupEvent event, Database database, MeterRegistry registry) {
        Sample<Running> running =
                new Sample<>(() -> database.query(RUNNING, row -> new Running(row.getLong(1), row.getDouble(2)))
                        .get(0));
        running.gauge("landledger.runs.running", Running::runs)
                .description("Runs under way")
                .register(registry);
        running.gauge("landledger.runs.oldest.seconds", Running::oldestSeconds)
                .description("Age of the oldest run under way")
                .register(registry);
    }

    void appended(@Observes LogEntry entry) {
        if (!(entry.event() instanceof RunEvent event)) {
            return;
        }
        if (event instanceof RunEvent.RunOpened opened) {
            measurements.fire(new Measurement(() -> {
                hits.increment(opened.reused());
                misses.increment(opened.jobs() - opened.reused());
            }));
        }
        outcomeOf(event)
                .map(times::get)
                .ifPresent(timer -> runs.find(event.run())
                        .map(run -> Duration.between(run.openedAt(), entry.time()))
                        .ifPresent(time -> measurements.fire(
                                new Measurement(() -> timer.record(time.isNegative() ? Duration.ZERO : time)))));
    }

    void committed(@Observes(during = TransactionPhase.AFTER_SUCCESS) Measurement measurement) {
        measurement.recording().run();
    }

    private static Optional<Outcome> outcomeOf(RunEvent event) {
        if (event instanceof RunEvent.RunCompleted) {
            return Optional.of(Outcome.COMPLETE);
        } else if (event instanceof RunEvent.RunFailed failed) {
            return Optional.of(failed.result() == null ? Outcome.BROKEN : Outcome.INVALID);
        }
        return event instanceof RunEvent.RunSuperseded ? Optional.of(Outcome.SUPERSEDED) : Optional.empty();
    }

    private static Counter jobs(String cache, MeterRegistry registry) {
        return Counter.builder("landledger.run.jobs")
                .description("Jobs of opened runs; a hit had been answered before, and is not calculated")
                .tag("cache", cache)
                .register(registry);
    }
}
