package org.landledger.platform.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;

class RecentManifestsTest {
    private final RecentManifests recent = new RecentManifests();
    private final MemoryBlocks blocks = new MemoryBlocks();

    @Test
    void oneThatWasSavedIsStoredAndNotReadAgain() {
        String hash = recent.save(Manifest.EMPTY, blocks);

        assertThat(Manifest.load(hash, blocks)).isEqualTo(Manifest.EMPTY);
        assertThat(recent.load(hash, new MemoryBlocks())).isSameAs(Manifest.EMPTY);
    }

    @Test
    void oneThatCouldNotBeReadIsTriedAgainAndThenKept() {
        String hash = Manifest.EMPTY.save(blocks);
        assertThatThrownBy(() -> recent.load(hash, new MemoryBlocks())).hasMessageContaining(hash);

        Manifest read = recent.load(hash, blocks);

        assertThat(recent.load(hash, new MemoryBlocks())).isSameAs(read);
    }
}
