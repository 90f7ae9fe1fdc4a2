package org.landledger.editing.ledger;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.landledger.events.Event;
import org.landledger.events.FactorEvent;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.log.Projection;

/** Keeps the factor sets: in factor-service from its own log, and in activity-service as a copy. */
@Singleton
final class FactorSetProjection implements Projection {
    private final Ledgers ledgers;
    private final Revisions revisions;

    FactorSetProjection(Ledgers ledgers, Revisions revisions) {
        this.ledgers = ledgers;
        this.revisions = revisions;
    }

    @Override
    public Service source() {
        return Service.FACTOR;
    }

    @Override
    public List<String> tables() {
        return List.of("ledger", "revision");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof FactorEvent.SetCreated created) {
            ledgers.add(LedgerKind.FACTOR_SET, created.set(), Objects.requireNonNullElse(created.name(), ""));
        } else if (event instanceof FactorEvent.RevisionStaged staged) {
            revisions.add(LedgerKind.FACTOR_SET, entry, staged.revision(), staged.parent(), staged.manifest());
        } else if (event instanceof FactorEvent.HeadMoved moved) {
            ledgers.moveHead(LedgerKind.FACTOR_SET, moved.set(), moved.revision());
        }
    }
}
