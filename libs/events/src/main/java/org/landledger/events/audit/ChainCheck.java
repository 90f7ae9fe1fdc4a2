package org.landledger.events.audit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.landledger.events.LogEntry;

/** Recomputes the chains of one log, given its entries in the order of their positions. */
public final class ChainCheck {
    private final Map<UUID, String> heads = new HashMap<>();
    private long sound;

    /** Takes the next entry, or says what is wrong with it. */
    public Optional<String> take(LogEntry entry) {
        Optional<String> fault = faultOf(entry);
        if (fault.isEmpty()) {
            heads.put(entry.stream(), entry.hash());
            sound++;
        }
        return fault;
    }

    /** How many entries have been taken. */
    public long sound() {
        return sound;
    }

    private Optional<String> faultOf(LogEntry entry) {
        if (entry.position() != sound + 1) {
            return Optional.of("It is missing. The next stored entry is " + entry.position() + ".");
        }
        if (!matchesItsHash(entry)) {
            return Optional.of("Its content does not match its hash. It is in the chain of " + entry.stream() + ".");
        }
        return entry.previousHash().equals(heads.getOrDefault(entry.stream(), ""))
                ? Optional.empty()
                : Optional.of("It does not follow the entry before it in the chain of " + entry.stream()
                        + ". One of the two was rewritten, with a new hash.");
    }

    private static boolean matchesItsHash(LogEntry entry) {
        try {
            return entry.hash().equals(EntryHash.of(entry));
        } catch (ArithmeticException timeBeyondAnyClock) {
            return false;
        }
    }
}
