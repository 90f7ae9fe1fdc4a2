package org.landledger.reporting.inputs;

import java.util.Optional;
import org.landledger.platform.blocks.RecentManifests;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.manifest.Manifest;

/**
 * Names the manifests that make up a run's inventory.
 *
 * @param revision lists the private factors too
 */
public record Manifests(String revision, Optional<String> sharedSet) {
    /** Joins them into the inventory that {@code calc} would read from one folder. */
    Manifest load(RecentManifests recent, BlockSource blocks) {
        Manifest shared = sharedSet.map(hash -> recent.load(hash, blocks)).orElse(Manifest.EMPTY);
        return recent.load(revision, blocks).withShared(shared);
    }
}
