package org.landledger.platform.messaging;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.landledger.events.Message;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;

/** The messages that this service has set aside. One that fails again is counted, not kept twice. */
@Singleton
public final class FailedMessages {
    /** Bounds what a flood can take of the database. Senders repeat what they need, so the oldest may go. */
    static final int MOST_KEPT = 1000;

    private final Service self;
    private final Database database;
    private final Outbox outbox;

    FailedMessages(Service self, Database database, Outbox outbox) {
        this.self = self;
        this.database = database;
        this.outbox = outbox;
    }

    /** The start of a message, as one line. */
    public static String excerpt(byte[] content) {
        return Causes.oneLine(new String(content, StandardCharsets.UTF_8));
    }

    void keep(String topic, byte[] content, Throwable failure) {
        database.update("""
                insert into set_aside (topic, content, sha256, cause) values (?, ?, sha256(?), ?)
                on conflict (sha256) do update
                set cause = excluded.cause, failures = set_aside.failures + 1, last_failed = now()""", topic, content, content, Causes.of(failure));
        database.update("""
                delete from set_aside where id in (
                    select id from set_aside where content is not null order by last_failed desc offset ?)""", MOST_KEPT);
    }

    /**
     * Sends a message to this service again, so that its own consumer takes it in turn. If that fails, it is set aside
     * anew. The message stays if Kafka is away, or if it cannot be read.
     */
    public void retry(long id) {
        QuarkusTransaction.requiringNew()
                .run(() -> remove(id)
                        .forEach(content -> outbox.send(
                                self, Messages.read(new String(content, StandardCharsets.UTF_8), Message.class))));
    }

    public void discard(long id) {
        remove(id);
    }

    private List<byte[]> remove(long id) {
        return database.query(
                "delete from set_aside where id = ? and content is not null returning content",
                row -> row.getBytes(1),
                id);
    }
}
