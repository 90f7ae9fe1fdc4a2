package org.landledger.platform.retention;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Clears when it is due. The time of the last clearing is in the database, so restarts neither skip nor repeat one. */
@Singleton
final class Schedule {
    private static final Logger LOG = Logger.getLogger(Schedule.class);
    private static final int LOOK_EVERY_MINUTES = 5;

    private final RetentionPolicy policy;
    private final Clearings clearings;
    private final Clearer clearer;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "clearing"));

    Schedule(Config config, Clearings clearings, Clearer clearer) {
        this.policy = RetentionPolicy.from(name -> config.getOptionalValue(name, String.class));
        this.clearings = clearings;
        this.clearer = clearer;
    }

    RetentionPolicy policy() {
        return policy;
    }

    void start(@Observes StartupEvent event) {
        Future<?> unused = thread.scheduleWithFixedDelay(
                this::clearIfDue, LOOK_EVERY_MINUTES, LOOK_EVERY_MINUTES, TimeUnit.MINUTES);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    void clearIfDue() {
        try {
            if (policy.everyHours() > 0 && clearings.takeTurn(policy.everyHours())) {
                clearer.clear(policy);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!thread.isShutdown()) {
                LOG.warnf("Clearing has stopped, and will be tried again: %s", e);
            }
        }
    }
}
