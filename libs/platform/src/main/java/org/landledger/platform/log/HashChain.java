package org.landledger.platform.log;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.landledger.events.Event;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.events.audit.EntryHash;

/** Links the entries of a stream: each one's hash covers all of its fields, and the hash of the one before. */
public final class HashChain {
    private HashChain() {}

    static LogEntry link(Service source, long position, Event event, Origin origin, Instant now, String previousHash) {
        // PostgreSQL keeps microseconds, and the hash must hold for the entry as it is read back.
        Instant time = now.truncatedTo(ChronoUnit.MICROS);
        String payload = Messages.write(event);
        Function<String, LogEntry> withHash = hash -> new LogEntry(
                source,
                position,
                event.stream(),
                payload,
                origin.actor(),
                time,
                origin.reason(),
                origin.idempotencyKey(),
                previousHash,
                hash);
        return withHash.apply(EntryHash.of(withHash.apply("")));
    }

    /** Whether the entry is unaltered, and comes straight after the one with the given hash, or first if it is blank. */
    public static boolean follows(LogEntry entry, String previousHash) {
        return entry.previousHash().equals(previousHash) && entry.hash().equals(EntryHash.of(entry));
    }
}
