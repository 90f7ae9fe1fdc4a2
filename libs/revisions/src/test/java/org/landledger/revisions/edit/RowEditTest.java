package org.landledger.revisions.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.landledger.methods.inventory.LandTables.AREAS;
import static org.landledger.methods.inventory.LandTables.PARCELS;
import static org.landledger.methods.inventory.LandTables.SOIL_PERIODS;
import static org.landledger.revisions.Samples.parcel;
import static org.landledger.revisions.Samples.parcels;
import static org.landledger.revisions.Samples.rows;
import static org.landledger.revisions.Samples.stored;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.methods.finding.RefusedException;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableBuilder;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredInventory;

class RowEditTest {
    private final MemoryBlocks blocks = new MemoryBlocks();
    private final Set<String> read = new HashSet<>();
    private final BlockSource watched = hashes -> {
        read.addAll(hashes);
        return blocks.read(hashes);
    };

    @Test
    void editingOneParcelOpensOnePartAndRewritesOneBlock() {
        Manifest before = stored(parcels(60_000, 3), blocks);
        StoredInventory stored = before.open(watched);

        Inventory edited = new RowEdit(parcel("p30001", "s1", 9), List.of()).applyTo(stored.inventory());

        assertThat(before.parts(PARCELS).get("s1").cells()).hasSizeGreaterThan(3);
        assertThat(stored.manifestOf(edited, blocks).blocks())
                .filteredOn(hash -> !before.blocks().contains(hash))
                .hasSize(1);
        assertThat(read)
                .containsExactlyInAnyOrderElementsOf(
                        before.parts(PARCELS).get("s1").blocks());
    }

    @Test
    void aNewParcelLeavesTheOtherBlocksAsTheyAre() {
        Manifest before = stored(parcels(30_000, 1), blocks);
        Inventory edited = new RowEdit(parcel("p15000a", "s0", 9), List.of())
                .applyTo(before.open(blocks).inventory());

        assertThat(Manifest.of(edited, blocks).blocks())
                .filteredOn(hash -> !before.blocks().contains(hash))
                .hasSize(1);
    }

    @Property(seed = "3", tries = 200)
    void anEditEqualsAFreshImport(
            @ForAll("areas") Map<Integer, Integer> start,
            @ForAll("areas") Map<Integer, Integer> put,
            @ForAll("areas") Map<Integer, Integer> drop) {
        List<Integer> deleted = drop.keySet().stream()
                .filter(id -> start.containsKey(id) && !put.containsKey(id))
                .toList();
        Map<Integer, Integer> expected = new HashMap<>(start);
        expected.putAll(put);
        deleted.forEach(expected::remove);

        Inventory edited = new RowEdit(
                        parcels(put),
                        deleted.stream().map(id -> Map.of("parcel", "p" + id)).toList())
                .applyTo(Inventory.of(parcels(start)));

        assertThat(Manifest.of(edited, blocks)).isEqualTo(stored(parcels(expected), blocks));
    }

    @Provide
    Arbitrary<Map<Integer, Integer>> areas() {
        return Arbitraries.maps(
                        Arbitraries.integers().between(0, 20),
                        Arbitraries.integers().between(1, 9))
                .ofMaxSize(12);
    }

    @Test
    void rowsThatAddUpAreReplacedAsOneGroup() {
        Inventory start = Inventory.of(areaRows()
                .row("a", 2000, "forest", 1)
                .row("a", 2000, "forest", 2)
                .row("a", 2010, "forest", 3)
                .build());

        Inventory edited = new RowEdit(
                        areaRows().row("a", 2000, "forest", 7).build(),
                        List.of(Map.of("stratum", "a", "year", "2010.0", "system", "forest")))
                .applyTo(start);

        assertThat(rows(edited.table(AREAS)))
                .containsExactly(Map.of("stratum", "a", "year", "2000", "system", "forest", "area_ha", "7"));
    }

    @Test
    void whereOrderCountsARowKeepsItsPlaceAndNewOnesComeLast() {
        Inventory start = Inventory.of(Table.builder(SOIL_PERIODS, "from", "years")
                .row("other", 5)
                .row("forest", 10)
                .build());
        Table upserts = Table.builder(SOIL_PERIODS, "from", "years")
                .row("cropland", 1)
                .row("other", 6)
                .build();

        assertThat(rows(new RowEdit(upserts, List.of()).applyTo(start).table(SOIL_PERIODS)))
                .extracting(row -> row.get("from") + " " + row.get("years"))
                .containsExactly("other 6", "forest 10", "cropland 1");
    }

    @Test
    void onlyTheEditedRowLosesItsLine() {
        Inventory start = Inventory.of(parcels(3, 1).withLines(new int[] {2, 3, 4}));

        Table edited = new RowEdit(parcel("p1", "s0", 9).withLines(new int[] {1}), List.of())
                .applyTo(start)
                .table(PARCELS);

        assertThat(IntStream.range(0, 3).map(edited::line)).containsExactly(2, 0, 4);
    }

    @ParameterizedTest
    @CsvSource({
        "parcel, p99, no row has this key",
        "parcle, p1, Did you mean 'parcel'?",
        "parcel, p0, an upsert has the same key"
    })
    void aBadDeletionIsRefused(String column, String cell, String message) {
        RowEdit edit = new RowEdit(parcel("p0", "s0", 2), List.of(Map.of(column, cell)));

        assertThatThrownBy(() -> edit.applyTo(Inventory.of(parcels(3, 2))))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("deletion 1")
                .hasMessageContaining(message);
    }

    @Test
    void aSearchPagesAcrossPartsAndOpensOnlyThoseOnThePage() {
        Manifest manifest = stored(parcels(9, 3), blocks);

        RowSearch found = RowSearch.of(manifest.open(watched).inventory(), PARCELS, Map.of(), "", 2, 2);

        assertThat(found.total()).isEqualTo(9);
        assertThat(found.rows()).extracting(row -> row.get("parcel")).containsExactly("p6", "p1");
        assertThat(read)
                .doesNotContainAnyElementsOf(manifest.parts(PARCELS).get("s2").blocks());
    }

    @Test
    void aSearchMatchesEveryGivenCell() {
        RowSearch found = RowSearch.of(
                Inventory.of(parcels(22, 3)),
                PARCELS,
                Map.of("stratum", "s0", "2010", "cropland", "area_ha", "1.0"),
                "",
                0,
                10);

        assertThat(found.rows()).extracting(row -> row.get("parcel")).containsExactly("p0", "p21");
    }

    @Test
    void aSearchFindsEachWordInAnyCellWhateverItsCase() {
        RowSearch found = RowSearch.of(Inventory.of(parcels(22, 3)), PARCELS, Map.of(), " P2  s2 ", 0, 10);

        assertThat(found.rows()).extracting(row -> row.get("parcel")).containsExactly("p2", "p20");
    }

    private static TableBuilder areaRows() {
        return Table.builder(AREAS, "stratum", "year", "system", "area_ha");
    }
}
