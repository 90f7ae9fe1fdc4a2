package org.landledger.workspace.submissions;

import java.time.Instant;
import java.util.List;
import org.landledger.workspace.web.Visit;

/**
 * A run that was sealed under a name.
 *
 * @param bytes the size of its archive
 */
public record Submission(
        String name,
        String run,
        int revision,
        int factorSetRevision,
        String engine,
        boolean incomplete,
        String fingerprint,
        long bytes,
        String sealedBy,
        Instant sealedAt,
        String reason) {

    /** Those of the inventory that is visited, newest first. */
    public static List<Submission> allOf(Visit visit) {
        return visit.api().all(visit.home().at("submissions"), Submission.class);
    }

    public double megabytes() {
        return bytes / 1e6;
    }
}
