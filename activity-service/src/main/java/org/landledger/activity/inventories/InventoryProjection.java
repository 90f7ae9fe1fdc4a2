package org.landledger.activity.inventories;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.editing.ledger.LedgerKind;
import org.landledger.editing.ledger.Ledgers;
import org.landledger.editing.ledger.Revisions;
import org.landledger.events.ActivityEvent;
import org.landledger.events.Event;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.log.Projection;

/** Keeps the inventories and their revisions in step with the log. */
@Singleton
final class InventoryProjection implements Projection {
    private final Ledgers ledgers;
    private final Revisions revisions;

    InventoryProjection(Ledgers ledgers, Revisions revisions) {
        this.ledgers = ledgers;
        this.revisions = revisions;
    }

    @Override
    public Service source() {
        return Service.ACTIVITY;
    }

    @Override
    public List<String> tables() {
        return List.of("ledger", "revision");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof ActivityEvent.InventoryCreated created) {
            ledgers.add(LedgerKind.INVENTORY, created.inventory(), created.name());
        } else if (event instanceof ActivityEvent.RevisionCommitted made) {
            revisions.add(LedgerKind.INVENTORY, entry, made.revision(), made.parent(), made.manifest());
        } else if (event instanceof ActivityEvent.HeadMoved moved) {
            ledgers.moveHead(LedgerKind.INVENTORY, moved.inventory(), moved.revision());
        }
    }
}
