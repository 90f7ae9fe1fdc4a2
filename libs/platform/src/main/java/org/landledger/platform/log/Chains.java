package org.landledger.platform.log;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;

/** Reads the hash chains that this service holds: those of its own log, and of its copies of others. */
@Singleton
public final class Chains {

    private final Entries entries;

    Chains(Entries entries) {
        this.entries = entries;
    }

    /** The entries of one inventory or factor set, oldest first. */
    public List<LogEntry> of(Service source, UUID stream) {
        return entries.after(source, stream, 0, Integer.MAX_VALUE);
    }

    /** The latest entry of one inventory or factor set. */
    public Optional<LogEntry> head(Service source, UUID stream) {
        long length = entries.count(source, stream);
        return entries.ofStream(source, stream, Math.toIntExact(Math.max(0, length - 1)), 1).stream()
                .findFirst();
    }

    /** Recomputes every chain of each log that has an entry here, a batch at a time. */
    public List<LogAudit> audit() {
        return Arrays.stream(Service.values())
                .filter(source -> entries.end(source) > 0)
                .map(source -> LogAudit.of(source, entries.all(source)))
                .toList();
    }
}
