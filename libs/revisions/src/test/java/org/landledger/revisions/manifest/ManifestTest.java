package org.landledger.revisions.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.landledger.revisions.Samples.parcels;
import static org.landledger.revisions.Samples.rows;
import static org.landledger.revisions.Samples.stored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.RowId;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.LandTables;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableBuilder;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.MemoryBlocks;

class ManifestTest {
    private final MemoryBlocks blocks = new MemoryBlocks();

    @Property(seed = "1", tries = 12)
    void rowsAndLinesReadBackFromJustTheClosure(@ForAll @IntRange(min = 1, max = 9000) int count) {
        Table table = parcels(count, 2).withLines(IntStream.range(2, count + 2).toArray());
        String hash = stored(table, blocks).save(blocks);
        MemoryBlocks shipped = new MemoryBlocks();
        shipped.write(blocks.require(Manifest.closure(hash, blocks)));

        Table read = Manifest.load(hash, shipped).open(shipped).inventory().table(LandTables.PARCELS);

        assertThat(read.size()).isEqualTo(count);
        for (int row = 0; row < count; row++) {
            assertThat(read.cells(row)).isEqualTo(table.cells(read.line(row) - 2));
        }
    }

    @Test
    void theHolderOfAnEarlierManifestLacksOnlyTheNewBlocks() {
        Manifest earlier = stored(parcels(9000, 3), blocks);
        MemoryBlocks held = new MemoryBlocks();
        held.write(blocks.require(earlier.blocks()));
        Manifest later = stored(parcels(9001, 3), blocks);
        String hash = later.save(blocks);

        List<String> lacking = later.closureBeyond(earlier, hash, blocks);
        held.write(blocks.require(lacking));

        assertThat(lacking)
                .doesNotContainAnyElementsOf(earlier.blocks())
                .hasSizeLessThan(later.blocks().size());
        assertThat(Manifest.load(hash, held)
                        .open(held)
                        .inventory()
                        .table(LandTables.PARCELS)
                        .size())
                .isEqualTo(9001);
    }

    @Property(seed = "2", tries = 10)
    void theBareHashIgnoresTheOrderAndLinesOfRows(@ForAll long seed) {
        Table table = parcels(5000, 2);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, table.size()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        TableBuilder shuffled = Table.builder(LandTables.PARCELS, "2010", "2000", "area_ha", "stratum", "parcel");
        for (int row : order) {
            shuffled.row(Stream.of("2010", "2000", "area_ha", "stratum", "parcel")
                    .map(name -> table.text(row, name))
                    .toArray());
        }
        Table numbered =
                shuffled.build().withLines(IntStream.range(2, table.size() + 2).toArray());

        assertThat(stored(numbered, blocks).bare().save(blocks))
                .isEqualTo(stored(table, blocks).save(blocks));
    }

    @Test
    void aSliceHasTheDocumentedBytes() {
        Table table = Table.builder(CoreTables.SETTINGS, "setting", "value")
                .row("gwp", "")
                .build();
        String format = "00000001", rows = "00000001", columns = "00000001";
        String name = "00000007" + "73657474696e67", isNumeric = "00";
        String words = "00000002" + "00000000" + "00000003" + "677770", codes = "00000001" + "01";

        assertThat(HexFormat.of().formatHex(PartCodec.cells(table).get(0).content()))
                .isEqualTo(format + rows + columns + name + isNumeric + words + codes);
    }

    @Test
    void aRowLargerThanABlockIsKeptWhole() {
        Table table = Table.builder(CoreTables.SETTINGS, "setting", "note")
                .row("name", "é".repeat(400_000))
                .build();
        Manifest manifest = stored(table, blocks);

        assertThat(manifest.blocks()).hasSize(2);
        assertThat(rows(manifest.open(blocks).inventory().table(CoreTables.SETTINGS)))
                .isEqualTo(rows(table));
    }

    @Test
    void findingsAndTheUploadAreKeptOutsideTheBareHash() {
        Manifest plain = stored(parcels(10, 2), blocks);
        Manifest uploaded = plain.withFindings(List.of(
                        Finding.of(Severity.NOTE, "", "README.txt was left alone."),
                        Finding.at(Severity.WARNING, new RowId("parcels", "s0", "parcel=p0", 1), "2000", "odd")
                                .onLine(4)
                                .under(Check.JUMP, "s0")))
                .withUpload(new Upload("inventory.zip", Blobs.write(new byte[] {1}, blocks)));

        assertThat(Manifest.load(uploaded.save(blocks), blocks)).isEqualTo(uploaded);
        assertThat(uploaded.bare().save(blocks)).isEqualTo(plain.save(blocks));
    }

    @Test
    void selectingPartsForAJobReadsNoBlock() {
        StoredInventory stored = stored(parcels(100, 4), blocks).open(hashes -> {
            throw new AssertionError("Read " + hashes);
        });
        Part part = stored.inventory().part(LandTables.PARCELS, "s2").orElseThrow();

        assertThat(part.names().get("systems")).containsExactly("cropland", "forest");
        assertThat(stored.manifestOf(Inventory.ofParts(List.of(part)), blocks).parts())
                .extracting(StoredPart::name, StoredPart::size)
                .containsExactly(tuple("s2", 25));
    }

    @Test
    void theFactorsOfASetBecomeTheSharedFactorsOfAnInventory() {
        Table factors = Table.builder(CoreTables.FACTORS, "factor", "value", "source")
                .row("soc_ref", 61, "survey")
                .build();

        Inventory inventory =
                Manifest.EMPTY.withShared(stored(factors, blocks)).open(blocks).inventory();

        assertThat(inventory.tables()).containsExactly(CoreTables.SHARED_FACTORS);
        assertThat(rows(inventory.table(CoreTables.SHARED_FACTORS))).isEqualTo(rows(factors));
    }
}
