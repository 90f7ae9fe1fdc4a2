package org.landledger.platform.health;

import jakarta.enterprise.inject.Default;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.landledger.platform.database.Database;
import org.landledger.platform.metrics.Sample;

/** Fails the liveness probe when a thread has made no progress for too long, although the database answers. */
@Default
@Liveness
@Singleton
public final class Watchdog implements HealthCheck {
    /** Kubernetes gives a probe one second unless told otherwise. */
    private static final Duration DATABASE_PATIENCE = Duration.ofMillis(700);

    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private final BooleanSupplier databaseAnswers;
    private final LongSupplier nanoTime;
    private final Duration stallLimit;
    private final Duration workLimit;

    @Inject
    Watchdog(
            Database database,
            @ConfigProperty(name = "landledger.stall-limit") Duration stallLimit,
            @ConfigProperty(name = "landledger.work-limit") Duration workLimit) {
        this(answers(database), System::nanoTime, stallLimit, workLimit);
    }

    Watchdog(BooleanSupplier databaseAnswers, LongSupplier nanoTime, Duration stallLimit, Duration workLimit) {
        this.databaseAnswers = databaseAnswers;
        this.nanoTime = nanoTime;
        this.stallLimit = stallLimit;
        this.workLimit = workLimit;
    }

    /** Watches a loop of short rounds. Anyone may read the name, since probes need no token. */
    public Watch watchLoop(String name) {
        return watch(name, stallLimit);
    }

    /** Watches work that may include calculating a whole inventory. */
    public Watch watchWork(String name) {
        return watch(name, workLimit);
    }

    @Override
    public HealthCheckResponse call() {
        List<Watch> overdue = watches.stream().filter(Watch::isOverdue).toList();
        HealthCheckResponseBuilder response = HealthCheckResponse.named("progress");
        overdue.forEach(watch ->
                response.withData(watch.name, "no progress for " + watch.quiet().toSeconds() + " s"));
        return response.status(overdue.isEmpty() || !databaseAnswers.getAsBoolean())
                .build();
    }

    private Watch watch(String name, Duration limit) {
        Watch watch = new Watch(name, limit);
        watches.add(watch);
        return watch;
    }

    private static BooleanSupplier answers(Database database) {
        Sample<Long> sample = new Sample<>(() -> database.number("select 1"), DATABASE_PATIENCE);
        return () -> sample.get().isPresent();
    }

    /** Runs out unless it is renewed or closed. */
    public final class Watch implements AutoCloseable {
        private final String name;
        private final Duration limit;
        private volatile long renewed = nanoTime.getAsLong();

        private Watch(String name, Duration limit) {
            this.name = name;
            this.limit = limit;
        }

        public void renew() {
            renewed = nanoTime.getAsLong();
        }

        @Override
        public void close() {
            watches.remove(this);
        }

        private Duration quiet() {
            return Duration.ofNanos(nanoTime.getAsLong() - renewed);
        }

        private boolean isOverdue() {
            return quiet().compareTo(limit) > 0;
        }
    }
}
