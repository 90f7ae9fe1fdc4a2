package org.landledger.reporting.inputs;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.OptionalInt;
import org.landledger.events.ActivityEvent;
import org.landledger.events.Event;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Settings;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.blocks.RecentManifests;
import org.landledger.platform.log.Projection;
import org.landledger.platform.messaging.BlockExchange;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.manifest.Manifest;

/** Follows activity-service. A revision is known only once all of its blocks are here. */
@Singleton
final class ActivityProjection implements Projection {
    private final BlockExchange exchange;
    private final BlockStore blocks;
    private final RecentManifests manifests;
    private final KnownInputs known;

    ActivityProjection(BlockExchange exchange, BlockStore blocks, RecentManifests manifests, KnownInputs known) {
        this.exchange = exchange;
        this.blocks = blocks;
        this.manifests = manifests;
        this.known = known;
    }

    @Override
    public Service source() {
        return Service.ACTIVITY;
    }

    @Override
    public void prepare(LogEntry entry) {
        if (entry.event() instanceof ActivityEvent.RevisionCommitted committed) {
            BlockSource owner = exchange.from(source());
            String hash = committed.manifest();
            // The parent first, since loading a manifest may push the one before it out of the cache.
            Manifest parent = parentOf(committed);
            exchange.fetch(source(), manifests.load(hash, owner).closureBeyond(parent, hash, owner));
        }
    }

    /** The blocks of a known revision are here for good, and seeking the thousands of a large one again is slow. */
    private Manifest parentOf(ActivityEvent.RevisionCommitted committed) {
        return known.manifestOf(committed.inventory(), committed.parent())
                .map(hash -> manifests.load(hash, blocks))
                .orElse(Manifest.EMPTY);
    }

    @Override
    public List<String> tables() {
        return List.of("inventory", "revision");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof ActivityEvent.InventoryCreated created) {
            InventoryRow.of(created).persist();
        } else if (event instanceof ActivityEvent.RevisionCommitted committed) {
            RevisionRow.of(entry.position(), committed, pinOf(committed)).persist();
        } else if (event instanceof ActivityEvent.HeadMoved moved) {
            InventoryRow.update("head = ?1 where id = ?2", moved.revision(), moved.inventory());
            RevisionRow.update(
                    "hasBeenHead = true where inventory = ?1 and number = ?2", moved.inventory(), moved.revision());
        }
    }

    private OptionalInt pinOf(ActivityEvent.RevisionCommitted committed) {
        if (committed.factorSet() == null) {
            return OptionalInt.empty();
        }
        Inventory inventory =
                manifests.load(committed.manifest(), blocks).open(blocks).inventory();
        return Settings.read(inventory, new Findings())
                .map(Settings::factorSetRevision)
                .orElse(OptionalInt.empty());
    }
}
