package org.landledger.platform.log;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.landledger.events.Heartbeat;
import org.landledger.events.LogEntry;
import org.landledger.events.Request;
import org.landledger.events.Service;
import org.landledger.platform.messaging.Delivery;
import org.landledger.platform.messaging.Outages;
import org.landledger.platform.messaging.Outbox;
import org.landledger.platform.messaging.UndeliveredException;

/**
 * Copies the logs of other services, and applies each entry exactly once and in order, however often and in whatever
 * order Kafka delivers it. An entry that is lost or meets an outage leaves a gap, which the next heartbeat shows.
 * One that fails otherwise is stored all the same, and {@linkplain HeldStreams holds up} its own stream alone.
 */
@Singleton
final class Follower {
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(5);
    private static final Logger LOG = Logger.getLogger(Follower.class);

    /** A source that sends an entry this often, but never its blocks, is not away: it has lost them. */
    private static final int MOST_WAITS_FOR_BLOCKS = 3;

    private final Service self;
    private final Entries entries;
    private final Projections projections;
    private final Outbox outbox;
    private final HeldStreams held;
    private final Map<Service, Waits> waits = new ConcurrentHashMap<>();
    private final Map<Service, Asked> asked = new ConcurrentHashMap<>();

    Follower(Service self, Entries entries, Projections projections, Outbox outbox, HeldStreams held) {
        this.self = self;
        this.entries = entries;
        this.projections = projections;
        this.outbox = outbox;
        this.held = held;
    }

    void receive(@Observes Delivery delivery) {
        if (delivery.message() instanceof LogEntry entry && entry.source() != self) {
            take(entry);
        } else if (delivery.message() instanceof Heartbeat heartbeat && heartbeat.source() != self) {
            long end = entries.end(heartbeat.source());
            if (end < heartbeat.position()) {
                askForReplay(heartbeat.source(), end);
            }
        }
    }

    private void take(LogEntry entry) {
        long end = entries.end(entry.source());
        if (entry.position() > end + 1) {
            askForReplay(entry.source(), end);
        } else if (entry.position() == end + 1) {
            if (!HashChain.follows(entry, entries.lastHash(entry.source(), entry.stream()))) {
                refuse(entry);
            } else if (held.isHeld(entry.source(), entry.stream())) {
                store(entry, () -> held.hold(entry));
            } else {
                applyOrHold(entry);
            }
        }
    }

    /** The chain also fails to fit if another replica has just stored the entry. */
    private void refuse(LogEntry entry) {
        if (entries.end(entry.source()) < entry.position()) {
            throw new IllegalStateException("Entry %d of %s breaks its hash chain."
                    .formatted(entry.position(), entry.source().id()));
        }
    }

    private void applyOrHold(LogEntry entry) {
        List<Projection> readers = projections.of(entry.source());
        try {
            readers.forEach(projection -> projection.prepare(entry));
            store(entry, () -> readers.forEach(projection -> projection.apply(entry)));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (Outages.explain(e) && !(e instanceof UndeliveredException && hasWaitedEnough(entry))) {
                throw e;
            }
            LOG.errorf(
                    e,
                    "Setting aside entry %d of %s",
                    entry.position(),
                    entry.source().id());
            store(entry, () -> {
                held.hold(entry);
                held.noteFailure(entry, e);
            });
        }
    }

    private boolean hasWaitedEnough(LogEntry entry) {
        Waits last = waits.get(entry.source());
        int count = last != null && last.position() == entry.position() ? last.count() + 1 : 1;
        waits.put(entry.source(), new Waits(entry.position(), count));
        return count >= MOST_WAITS_FOR_BLOCKS;
    }

    private void store(LogEntry entry, Runnable effect) {
        QuarkusTransaction.requiringNew().run(() -> {
            boolean anotherReplicaWasFirst = entries.lockEnd(entry.source()) >= entry.position();
            if (!anotherReplicaWasFirst) {
                entries.insert(entry, List.of());
                effect.run();
            }
        });
    }

    /** Every entry behind a gap shows that gap, and one replay mends it for all of them. */
    private void askForReplay(Service source, long after) {
        Asked last = asked.get(source);
        long now = System.nanoTime();
        if (last == null || last.after() != after || now - last.nanoTime() > ASK_AGAIN_AFTER.toNanos()) {
            asked.put(source, new Asked(after, now));
            outbox.send(source, new Request.ReplayWanted(self, after));
        }
    }

    private record Asked(long after, long nanoTime) {}

    private record Waits(long position, int count) {}
}
