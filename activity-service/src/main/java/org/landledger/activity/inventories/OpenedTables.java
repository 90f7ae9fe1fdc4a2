package org.landledger.activity.inventories;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.Inventory;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredInventory;

/** The tables that the next check will probably read, kept while memory allows. */
@Singleton
final class OpenedTables {
    private static final int INVENTORIES_KEPT = 4;

    private final BlockStore store;
    private final AtomicReference<@Nullable StoredInventory> lastUploaded = new AtomicReference<>();

    /** The next change to an inventory reads nearly the same parts as the last. */
    private final Cache<UUID, StoredInventory> lastAccepted =
            Caffeine.newBuilder().maximumSize(INVENTORIES_KEPT).build();

    OpenedTables(BlockStore store) {
        this.store = store;
    }

    void uploaded(Manifest manifest, Inventory tables) {
        lastUploaded.set(manifest.open(store).holding(tables));
    }

    /** Opened anew, so as not to keep the draft's blocks in memory. */
    void accepted(UUID inventory, StoredInventory accepted) {
        StoredInventory kept = accepted.manifest().open(store);
        kept.borrowFrom(accepted);
        lastAccepted.put(inventory, kept);
    }

    void lend(UUID inventory, StoredInventory before, StoredInventory after) {
        Optional.ofNullable(lastAccepted.getIfPresent(inventory)).ifPresent(last -> {
            before.borrowFrom(last);
            after.borrowFrom(last);
        });
        Optional.ofNullable(lastUploaded.getAndSet(null)).ifPresent(after::borrowFrom);
    }
}
