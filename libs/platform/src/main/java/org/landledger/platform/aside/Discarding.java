package org.landledger.platform.aside;

import java.util.Optional;
import org.landledger.events.ActivityEvent;
import org.landledger.events.Event;
import org.landledger.events.FactorEvent;
import org.landledger.events.LogEntry;
import org.landledger.events.ProposalEvent;
import org.landledger.events.UnreadableMessageException;

/** Which entries a read model can do without. They are listed, so that a new kind of event is refused by default. */
final class Discarding {
    private Discarding() {}

    static Optional<String> objectionTo(LogEntry entry) {
        try {
            return leavesRightsAlone(entry.event())
                    ? Optional.empty()
                    : Optional.of(
                            "Rights depend on this entry, so it cannot be discarded. Mend its cause, and retry it.");
        } catch (UnreadableMessageException e) {
            return Optional.of("This entry cannot be read, and may end a right, so it cannot be discarded."
                    + " Upgrade this service to the version of "
                    + entry.source().id() + ".");
        }
    }

    private static boolean leavesRightsAlone(Event event) {
        return event instanceof ActivityEvent.RevisionCommitted
                || event instanceof ActivityEvent.HeadMoved
                || event instanceof FactorEvent.RevisionStaged
                || event instanceof FactorEvent.HeadMoved
                || event instanceof ProposalEvent;
    }
}
