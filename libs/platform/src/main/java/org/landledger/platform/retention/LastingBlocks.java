package org.landledger.platform.retention;

import jakarta.inject.Singleton;
import org.landledger.events.ActivityEvent;
import org.landledger.events.Event;
import org.landledger.events.FactorEvent;
import org.landledger.events.ProposalEvent;
import org.landledger.events.Service;
import org.landledger.events.SubmissionSealed;
import org.landledger.platform.blocks.HeldBlocks;

/** Holds what is kept for good: every revision with its upload, all evidence, and the archives of submissions. */
@Singleton
final class LastingBlocks implements Holder {
    private final Service self;
    private final LoggedEvents events;

    LastingBlocks(Service self, LoggedEvents events) {
        this.self = self;
        this.events = events;
    }

    @Override
    public void hold(HeldBlocks held) {
        for (Service source : Service.values()) {
            events.forEach(source, event -> {
                if (source == self) {
                    hold(event, held);
                } else {
                    held.asFarAsStored(() -> hold(event, held));
                }
            });
        }
    }

    private static void hold(Event event, HeldBlocks held) {
        if (event instanceof ActivityEvent.RevisionCommitted committed) {
            held.manifest(committed.manifest()).ifPresent(held::blob);
        } else if (event instanceof FactorEvent.RevisionStaged staged) {
            held.manifest(staged.manifest()).ifPresent(held::blob);
        } else if (event instanceof ProposalEvent.EvidenceAttached attached) {
            held.blob(attached.blob());
        } else if (event instanceof SubmissionSealed sealed) {
            held.blob(sealed.archive());
        }
    }
}
