package org.landledger.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.LandTables;
import org.landledger.methods.table.Table;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;

class OpenedPartsTest {
    private final MemoryBlocks blocks = new MemoryBlocks();
    private final List<String> asked = new ArrayList<>();
    private final BlockSource watched = hashes -> {
        asked.addAll(hashes);
        return blocks.read(hashes);
    };

    @Test
    void onlyAChangedPartIsFetchedAgain() {
        OpenedParts parts = new OpenedParts(watched, 1 << 20);
        parts.open(withSouthOf(2));
        assertThat(asked).hasSize(2);

        Table opened = parts.open(withSouthOf(3)).table(LandTables.PARCELS);

        assertThat(asked).hasSize(3);
        assertThat(List.of(opened.text(0, "area_ha"), opened.text(1, "area_ha")))
                .containsExactly("1", "3");
    }

    @Test
    void partsThatDoNotFitAreGivenButNotKept() {
        OpenedParts parts = new OpenedParts(watched, 1);
        parts.open(withSouthOf(2));

        assertThat(parts.open(withSouthOf(2)).table(LandTables.PARCELS).size()).isEqualTo(2);
        assertThat(asked).hasSize(4);
    }

    private Manifest withSouthOf(double hectares) {
        Table parcels = Table.builder(LandTables.PARCELS, "parcel", "stratum", "area_ha", "2000")
                .row("a", "north", 1, "forest")
                .row("b", "south", hectares, "forest")
                .build();
        return Manifest.of(Inventory.of(parcels), blocks);
    }
}
