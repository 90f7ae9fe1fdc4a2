package org.landledger.platform.log;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.events.audit.ChainCheck;
import org.landledger.events.audit.EntryHash;

/**
 * What recomputing the chains of one log shows.
 *
 * @param entries how many are sound, from the first on
 * @param digest SHA-256 of their hashes in order, which every copy of that length shares
 * @param firstAltered the entry after them, if there is one
 */
public record LogAudit(
        Service log, long entries, String digest, @Nullable Alteration firstAltered) {

    /** An entry that is not as it was written. */
    public record Alteration(long position, String cause) {}

    /** Takes a log's entries in the order of their positions, and stops at the first that does not hold. */
    static LogAudit of(Service log, Iterator<LogEntry> entries) {
        ChainCheck check = new ChainCheck();
        MessageDigest digest = EntryHash.newDigest();
        Optional<String> fault = Optional.empty();
        while (fault.isEmpty() && entries.hasNext()) {
            LogEntry entry = entries.next();
            fault = check.take(entry);
            if (fault.isEmpty()) {
                digest.update(entry.hash().getBytes(StandardCharsets.UTF_8));
            }
        }
        Alteration first = fault.isPresent() ? new Alteration(check.sound() + 1, fault.get()) : null;
        return new LogAudit(log, check.sound(), HexFormat.of().formatHex(digest.digest()), first);
    }
}
