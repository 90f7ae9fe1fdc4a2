package org.landledger.workspace.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.LandTables;
import org.landledger.workspace.api.Link;

class RowKeyTest {
    private static final Map<String, String> PARCEL = Map.of("parcel", "p1", "stratum", "North", "area_ha", "2");

    @Test
    void aParcelIsSoughtInItsOwnStratum() {
        assertThat(RowKey.of(LandTables.PARCELS, PARCEL).narrow(Link.to("rows")))
                .hasToString("/rows?stratum=North&parcel=p1");
    }

    @Test
    void aBlankKeyCellMustBeBlank() {
        RowKey key = RowKey.of(LandTables.SOIL_PERIODS, Map.of("to", "cropland"));

        assertThat(key.narrow(Link.to("rows")).parameters())
                .contains(Map.entry("from", ""), Map.entry("to", "cropland"));
    }

    @Test
    void aFactorWithMoreKeysIsAnotherRow() {
        RowKey key = RowKey.of(CoreTables.FACTORS, Map.of("factor", "soc_ref", "soil", "sandy"));

        assertThat(key.admits(Map.of("factor", "soc_ref", "soil", "sandy", "value", "30")))
                .isTrue();
        assertThat(key.admits(Map.of("factor", "soc_ref", "soil", "sandy", "stratum", "North")))
                .isFalse();
    }

    @Test
    void renamingARowDeletesItsOldKey() {
        Patch patch = Patch.replacing(
                RowKey.of(LandTables.PARCELS, PARCEL), List.of(Map.of("parcel", "p2", "stratum", "North")));

        assertThat(patch.delete()).containsExactly(Map.of("parcel", "p1", "stratum", "North"));
    }

    @Test
    void movingAParcelDeletesNothing() {
        Patch patch = Patch.replacing(
                RowKey.of(LandTables.PARCELS, PARCEL), List.of(Map.of("parcel", "p1", "stratum", "South")));

        assertThat(patch.delete()).isEmpty();
    }
}
