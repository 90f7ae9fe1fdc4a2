package org.landledger.platform.signin;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.concurrent.locks.LockSupport;
import org.landledger.events.LogEntry;
import org.landledger.events.Request;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.HeldStreams;
import org.landledger.platform.messaging.Outbox;

/**
 * Finds out whether this service's copy of the tokens and roles is current, by asking activity-service for the position
 * of its last change to them. Heartbeats could not tell: those in a backlog look like new ones.
 *
 * <p>A question carries the time of the asker's database, and its answer is stored there. So no two clocks are ever
 * compared, and any replica may receive the answer.
 */
@Singleton
public final class RightsCopy {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(1);
    private static final Duration LOOK_AGAIN_AFTER = Duration.ofMillis(10);

    private final Service self;
    private final Database database;
    private final Outbox outbox;
    private Instant lastAsked = Instant.EPOCH;

    RightsCopy(Service self, Database database, Outbox outbox) {
        this.self = self;
        this.database = database;
        this.outbox = outbox;
    }

    /** To be called by a projection for each entry that gives or takes a right. */
    public void applied(LogEntry entry) {
        database.update("update rights_copy set applied = greatest(applied, ?)", entry.position());
    }

    /** A stream that is held refuses its own callers, so nobody else need wait for its entries. */
    void held(@Observes HeldStreams.Held held) {
        if (held.entry().source() == Service.ACTIVITY) {
            applied(held.entry());
        }
    }

    /** Returns once every change of rights that is older than the given age has been applied here. */
    void requireCurrent(Duration age) {
        if (self == Service.ACTIVITY) {
            return;
        }
        State state = state();
        Instant since = state.now().minus(age);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (; !state.covers(since); state = state()) {
            if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
                throw ProblemException.unavailable(self.id()
                        + " cannot confirm with activity-service that its tokens and roles are current."
                        + " Send the request again.");
            }
            if (state.askedAt().isBefore(since) && takeTurnToAsk(since, state.now())) {
                outbox.send(Service.ACTIVITY, new Request.RightsWanted(self, state.now()));
            }
            LockSupport.parkNanos(LOOK_AGAIN_AFTER.toNanos());
        }
    }

    void tell(@Observes Request.RightsWanted question) {
        long position = database.number("select applied from rights_copy");
        outbox.send(question.asker(), new Request.RightsTold(question.askedAt(), position));
    }

    void hear(@Observes Request.RightsTold answer) {
        OffsetDateTime askedAt = answer.askedAt().atOffset(ZoneOffset.UTC);
        // A time in the future is from before the clock was set back, and vouches for nothing.
        database.update("""
                update rights_copy set told = ?, asked_at = ?
                where ? <= clock_timestamp() and (asked_at < ? or asked_at > clock_timestamp())""", answer.position(), askedAt, askedAt, askedAt);
    }

    /** One question serves all who are waiting. */
    private synchronized boolean takeTurnToAsk(Instant since, Instant now) {
        boolean isDue = lastAsked.isBefore(since)
                || Duration.between(lastAsked, now).abs().compareTo(ASK_AGAIN_AFTER) > 0;
        if (isDue) {
            lastAsked = now;
        }
        return isDue;
    }

    private State state() {
        String sql = """
                select applied, told, case when asked_at <= clock_timestamp() then asked_at else 'epoch' end,
                    clock_timestamp()
                from rights_copy""";
        return database.query(
                        sql,
                        row -> new State(
                                row.getLong(1),
                                row.getLong(2),
                                row.getObject(3, OffsetDateTime.class).toInstant(),
                                row.getObject(4, OffsetDateTime.class).toInstant()))
                .get(0);
    }

    record State(long applied, long told, Instant askedAt, Instant now) {

        boolean covers(Instant since) {
            return !askedAt.isBefore(since) && applied >= told;
        }
    }
}
