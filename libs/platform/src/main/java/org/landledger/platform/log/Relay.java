package org.landledger.platform.log;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.landledger.events.Heartbeat;
import org.landledger.events.LogEntry;
import org.landledger.events.Request;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.platform.database.Database;
import org.landledger.platform.health.Watchdog;
import org.landledger.platform.messaging.Outages;
import org.landledger.platform.messaging.Outbox;

/** Publishes the service's log, at least once and in order. Replicas take turns. */
@Singleton
final class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final int BATCH = 200;

    private final Service self;
    private final Database database;
    private final Entries entries;
    private final Outbox outbox;
    private final Watchdog watchdog;
    private final Semaphore news = new Semaphore(0);
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "relay"));

    Relay(Service self, Database database, Entries entries, Outbox outbox, Watchdog watchdog) {
        this.self = self;
        this.database = database;
        this.entries = entries;
        this.outbox = outbox;
        this.watchdog = watchdog;
    }

    void start(@Observes StartupEvent event) {
        Topic.log(self).ifPresent(topic -> thread.execute(() -> publishUntilStopped(topic)));
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    void appended(@Observes(during = TransactionPhase.AFTER_SUCCESS) LogEntry entry) {
        wake();
    }

    /** Publishes again all that follows a position. */
    void replay(@Observes Request.ReplayWanted request) {
        database.update("update relay set published = least(published, ?)", request.after());
        wake();
    }

    private void wake() {
        if (news.availablePermits() == 0) {
            news.release();
        }
    }

    private void publishUntilStopped(Topic topic) {
        // Never closed, so that the death of this thread shows too.
        Watchdog.Watch watch = watchdog.watchLoop("relay");
        try {
            while (!thread.isShutdown()) {
                news.tryAcquire(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
                try {
                    QuarkusTransaction.requiringNew().run(() -> publishNext(topic));
                    watch.renew();
                } catch (RuntimeException | OutOfMemoryError e) {
                    if (Outages.explain(e)) {
                        watch.renew();
                    }
                    if (!thread.isShutdown()) {
                        LOG.warnf("The log cannot be published just now: %s", e);
                    }
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void publishNext(Topic topic) {
        database.lock("relay");
        long published = database.number("select published from relay");
        List<LogEntry> next = entries.after(self, published, BATCH);
        if (next.isEmpty()) {
            outbox.publish(topic, self.id(), List.of(new Heartbeat(self, published)), List.of());
            return;
        }
        List<String> blocks =
                next.stream().flatMap(entry -> entries.blocksOf(entry).stream()).toList();
        outbox.publish(topic, self.id(), next, blocks);
        // This changes nothing if a replay was asked for meanwhile.
        database.update("update relay set published = ? where published = ?", published + next.size(), published);
        if (next.size() == BATCH) {
            wake();
        }
    }
}
