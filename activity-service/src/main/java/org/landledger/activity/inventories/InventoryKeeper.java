package org.landledger.activity.inventories;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.landledger.activity.checks.Review;
import org.landledger.activity.factors.PrivateFactors;
import org.landledger.activity.factors.SharedSets;
import org.landledger.editing.change.Keeper;
import org.landledger.editing.ledger.Ledger;
import org.landledger.editing.ledger.LedgerKind;
import org.landledger.events.ActivityEvent;
import org.landledger.events.Event;
import org.landledger.methods.finding.Finding;
import org.landledger.platform.log.Origin;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredInventory;

/** Accepts an inventory that could be calculated, and moves its activity data and its factors in one step. */
@Singleton
final class InventoryKeeper implements Keeper {

    private final SharedSets sharedSets;
    private final PrivateFactors privateFactors;

    private final OpenedTables opened;

    InventoryKeeper(SharedSets sharedSets, PrivateFactors privateFactors, OpenedTables opened) {
        this.opened = opened;
        this.sharedSets = sharedSets;
        this.privateFactors = privateFactors;
    }

    @Override
    public LedgerKind kind() {
        return LedgerKind.INVENTORY;
    }

    @Override
    public Event created(Ledger inventory) {
        return new ActivityEvent.InventoryCreated(inventory.id(), inventory.name());
    }

    @Override
    public Acceptance accept(Proposed proposed, Origin origin) {
        Manifest next = proposed.next();
        Ledger inventory = proposed.ledger();
        StoredInventory alone = next.open(proposed.blocks());
        Optional<String> set = SharedSets.namedBy(alone.inventory());
        StoredInventory after = sharedSets
                .require(alone.inventory())
                .map(shared -> next.withShared(shared).open(proposed.blocks()))
                .orElse(alone);
        StoredInventory before = sharedSets.join(proposed.head(), proposed.blocks());
        opened.lend(inventory.id(), before, after);
        boolean isBeingFilled = !Review.hasActivity(before.inventory()) && !WholeInventory.isSourceOf(next);
        List<Finding> findings = Review.of(before, after, isBeingFilled);
        int factors = privateFactors.stage(proposed, origin);
        opened.accepted(inventory.id(), after);
        return new Acceptance(
                findings,
                (revision, manifest) -> List.of(
                        new ActivityEvent.RevisionCommitted(
                                inventory.id(), revision, inventory.head(), manifest, factors, set.orElse(null)),
                        new ActivityEvent.HeadMoved(inventory.id(), revision)));
    }
}
