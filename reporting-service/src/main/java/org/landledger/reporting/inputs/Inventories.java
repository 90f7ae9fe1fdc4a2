package org.landledger.reporting.inputs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Singleton;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.blocks.RecentManifests;
import org.landledger.revisions.manifest.StoredInventory;

/** Opens the inventories of runs, and keeps the last few, since a run needs its own again when it ends. */
@Singleton
public final class Inventories {
    private static final int KEPT = 4;

    private final LoadingCache<Manifests, StoredInventory> recent;

    Inventories(RecentManifests decoded, BlockStore blocks) {
        this.recent = Caffeine.newBuilder()
                .maximumSize(KEPT)
                .build(manifests -> borrowing(manifests.load(decoded, blocks).open(blocks)));
    }

    public StoredInventory open(Manifests manifests) {
        return recent.get(manifests);
    }

    private StoredInventory borrowing(StoredInventory opened) {
        recent.asMap().values().forEach(opened::borrowFrom);
        return opened;
    }
}
