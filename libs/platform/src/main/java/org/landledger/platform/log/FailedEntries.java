package org.landledger.platform.log;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.landledger.events.LogEntry;
import org.landledger.platform.log.HeldStreams.First;
import org.landledger.platform.messaging.Causes;
import org.landledger.platform.messaging.Outages;

/**
 * Tries again the entries that were set aside, when they are due and when an operator asks. It has a thread of its own,
 * since an attempt may wait for blocks, and the consumer must not.
 */
@Singleton
public final class FailedEntries {
    private static final Logger LOG = Logger.getLogger(FailedEntries.class);

    private final HeldStreams held;
    private final Entries entries;
    private final Projections projections;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "set-aside"));

    FailedEntries(HeldStreams held, Entries entries, Projections projections) {
        this.held = held;
        this.entries = entries;
        this.projections = projections;
    }

    void start(@Observes StartupEvent event) {
        var unused = thread.scheduleWithFixedDelay(this::retryDue, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    /** Empty if no entry is set aside under the id. */
    public Optional<LogEntry> withId(long id) {
        return held.withId(id).map(First::entry);
    }

    /** Applies an entry and those that wait behind it, as far as the first that fails. Gives the cause, if one does. */
    public Optional<String> retry(long id) {
        return held.withId(id).flatMap(this::applyFrom);
    }

    /** Leaves an entry out of the read models. It stays in the log, and those behind it are tried next. */
    public void discard(long id) {
        held.withId(id).ifPresent(first -> release(first, () -> entries.markDiscarded(first.entry())));
    }

    private void retryDue() {
        try {
            held.due().forEach(this::applyFrom);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!thread.isShutdown() && !Outages.explain(e)) {
                LOG.error("The entries that are set aside cannot be tried", e);
            }
        }
    }

    private Optional<String> applyFrom(First start) {
        for (Optional<First> next = Optional.of(start); next.isPresent(); next = held.inStreamOf(start.entry())) {
            LogEntry entry = next.get().entry();
            String name =
                    "Entry %d of %s".formatted(entry.position(), entry.source().id());
            try {
                projections.of(entry.source()).forEach(projection -> projection.prepare(entry));
                release(
                        next.get(),
                        () -> projections.of(entry.source()).forEach(projection -> projection.apply(entry)));
                LOG.infof("%s is no longer set aside", name);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                held.noteFailure(entry, e);
                LOG.warnf(e, "%s stays set aside", name);
                return Optional.of(name + " cannot be applied: " + Causes.of(e));
            }
        }
        return Optional.empty();
    }

    private void release(First first, Runnable effect) {
        QuarkusTransaction.requiringNew().run(() -> {
            entries.lockEnd(first.entry().source());
            if (held.release(first)) {
                effect.run();
            }
        });
    }
}
