package org.landledger.platform.blocks;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MissingBlocksException;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.Upload;

/**
 * Gathers the blocks that something still needs. A method throws a {@link MissingBlocksException} if a block that lists
 * others is absent, since those others then cannot be told from unused ones.
 */
public final class HeldBlocks {
    private final BlockSource source;
    private final Set<String> hashes = new HashSet<>();
    private final Set<String> blobsRead = new HashSet<>();

    public HeldBlocks(BlockSource source) {
        this.source = source;
    }

    public void blob(String hash) {
        if (!blobsRead.contains(hash)) {
            hashes.add(hash);
            hashes.addAll(Blobs.closure(hash, source));
            blobsRead.add(hash);
        }
    }

    /** Holds a manifest and its parts, and gives the name of its upload, which it does not hold. */
    public Optional<String> manifest(String hash) {
        blob(hash);
        Manifest manifest = Manifest.load(hash, source);
        hashes.addAll(manifest.blocks());
        return manifest.upload().map(Upload::blob);
    }

    /** Holds as much as is here of something that this service need not have. */
    public void asFarAsStored(Runnable holding) {
        try {
            holding.run();
        } catch (MissingBlocksException elsewhere) {
            // Whoever needs it asks its owner for it.
        }
    }

    public Set<String> hashes() {
        return Collections.unmodifiableSet(hashes);
    }

    List<String> notAmong(List<String> candidates) {
        return candidates.stream().filter(hash -> !hashes.contains(hash)).toList();
    }
}
