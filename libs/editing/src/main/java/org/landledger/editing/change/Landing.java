package org.landledger.editing.change;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.landledger.editing.ledger.Ledger;
import org.landledger.events.Event;
import org.landledger.platform.http.FindingView;

/**
 * What becomes of a change that the {@link Editor} carries.
 *
 * @param answer the type of the answer, which is kept for a retry
 * @param screen sees the draft before it is checked, and may refuse it, or answer with no revision
 * @param commit appends the events, in a transaction in which the head is still the one that was checked against
 */
public record Landing<T>(Class<T> answer, Function<Keeper.Proposed, Optional<T>> screen, Function<Checked, T> commit) {
    /**
     * A revision whose blocks are stored, and which no event has announced yet.
     *
     * @param asHead the events that announce it and make it the head
     * @param news the blocks that the head lacks
     */
    public record Checked(
            Ledger ledger, int revision, List<Event> asHead, List<String> news, List<FindingView> findings) {
        /** The event that announces the revision, and leaves the head where it is. */
        public Event asStaged() {
            return asHead.get(0);
        }
    }
}
