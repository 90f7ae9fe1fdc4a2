package org.landledger.reporting.previews;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.LogEntry;
import org.landledger.events.ProposalEvent;
import org.landledger.events.Service;
import org.landledger.platform.log.Projection;

/** Follows the proposals in the log of one owner. */
abstract class ProposalProjection implements Projection {
    private final Service source;
    private final Proposals proposals;

    ProposalProjection(Service source, Proposals proposals) {
        this.source = source;
        this.proposals = proposals;
    }

    @Override
    public Service source() {
        return source;
    }

    @Override
    public List<String> tables() {
        return List.of("previewed_proposal");
    }

    @Override
    public void apply(LogEntry entry) {
        if (entry.event() instanceof ProposalEvent event) {
            proposals.apply(event);
        }
    }

    @Singleton
    static final class OfInventories extends ProposalProjection {
        OfInventories(Proposals proposals) {
            super(Service.ACTIVITY, proposals);
        }
    }

    @Singleton
    static final class OfFactorSets extends ProposalProjection {
        OfFactorSets(Proposals proposals) {
            super(Service.FACTOR, proposals);
        }
    }
}
