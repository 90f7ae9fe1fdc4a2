package org.landledger.workspace.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;

/**
 * An entry of the timeline.
 *
 * @param kind {@code revision}, {@code set} for a revision of the shared factor set, or {@code submission}
 * @param approval absent for a seal and for a direct write
 */
public record Moment(
        Instant time,
        String kind,
        String title,
        Link link,
        String author,
        String reason,
        @Nullable Approval approval) {

    /** The proposal that a change came from. */
    public record Approval(int proposal, Link link, String approver) {}
}
