package org.landledger.events.backup;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;

/** One line of a service's part of a backup. Nothing in it depends on how a database lays out its tables. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "item")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Item.Start.class, name = "start"),
    @JsonSubTypes.Type(value = Item.Entry.class, name = "entry"),
    @JsonSubTypes.Type(value = Item.Answer.class, name = "answer"),
    @JsonSubTypes.Type(value = Item.StoredBlock.class, name = "block"),
    @JsonSubTypes.Type(value = Item.DamagedBlock.class, name = "damaged-block"),
    @JsonSubTypes.Type(value = Item.End.class, name = "end")
})
public sealed interface Item {
    /** Where {@code restore} leaves the lines, as {@code (number, line)}, for the service to take in as it starts. */
    String TABLE = "restored.item";

    String SCHEMA = "restored";

    /** The first line. Its time is that of the database's snapshot. */
    record Start(int format, Service service, Instant time) implements Item {}

    /** An entry of the service's own log, or of its copy of another. */
    record Entry(
            Service source,
            long position,
            UUID stream,
            String payload,
            String actor,
            Instant time,
            String reason,
            String idempotencyKey,
            String previousHash,
            String hash)
            implements Item {
        public static Entry of(LogEntry entry) {
            return new Entry(
                    entry.source(),
                    entry.position(),
                    entry.stream(),
                    entry.payload(),
                    entry.actor(),
                    entry.time(),
                    entry.reason(),
                    entry.idempotencyKey(),
                    entry.previousHash(),
                    entry.hash());
        }

        public LogEntry toLogEntry() {
            return new LogEntry(
                    source, position, stream, payload, actor, time, reason, idempotencyKey, previousHash, hash);
        }
    }

    /** The answer to a request with an idempotency key, so that a retry after the restore changes nothing. */
    record Answer(String actor, String idempotencyKey, String fingerprint, String answer, Instant time)
            implements Item {}

    /** A block, compressed as it is stored. */
    record StoredBlock(String hash, String base64) implements Item {
        public static StoredBlock of(String hash, byte[] bytes) {
            return new StoredBlock(hash, Base64.getEncoder().encodeToString(bytes));
        }

        public byte[] decode() {
            return Base64.getDecoder().decode(base64);
        }
    }

    /** A block that was left out, because the database held other content under its name. */
    record DamagedBlock(String hash) implements Item {}

    /** The last line, with the SHA-256 of all before it. A part that was cut short has none. */
    record End(String sha256) implements Item {}

    default String toLine() {
        return Lines.write(this);
    }

    /** Reads a line, or throws a {@link DamagedBackupException}. */
    static Item ofLine(String line) {
        return Lines.read(line);
    }
}
