package org.landledger.platform.blocks;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import org.landledger.revisions.block.BlockSink;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.manifest.Manifest;

/**
 * The manifests of the last few revisions. One of national scale is slow to decode, and each change needs it several
 * times. A manifest is named by its content, so what is kept cannot go out of date. That it is kept does not show that
 * its blocks are stored.
 */
@Singleton
public final class RecentManifests {
    private static final int KEPT = 8;

    private final Cache<String, Manifest> byHash = Caffeine.newBuilder()
            .maximumSize(KEPT)
            .softValues()
            .executor(Runnable::run)
            .build();

    /** Holds no lock while it reads, since the source may wait for another service. */
    public Manifest load(String hash, BlockSource source) {
        Manifest manifest = byHash.getIfPresent(hash);
        if (manifest == null) {
            manifest = Manifest.load(hash, source);
            byHash.put(hash, manifest);
        }
        return manifest;
    }

    public String save(Manifest manifest, BlockSink sink) {
        String hash = manifest.save(sink);
        byHash.put(hash, manifest);
        return hash;
    }
}
