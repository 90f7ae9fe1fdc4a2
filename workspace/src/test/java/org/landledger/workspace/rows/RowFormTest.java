package org.landledger.workspace.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.LandTables;

class RowFormTest {
    @Test
    void theRowsOfAGroupShareTheKeyAndBlankOnesAreLeftOut() {
        Map<String, String> typed = Map.of(
                "row0.stratum",
                "North",
                "row0.year",
                "2004",
                "row0.area_ha",
                "",
                "row1.area_ha",
                " 5 ",
                "row2.area_ha",
                "7",
                "row3.area_ha",
                "",
                "reason",
                "survey");

        assertThat(RowForm.read(LandTables.AREAS, typed))
                .containsExactly(
                        Map.of("stratum", "North", "year", "2004", "area_ha", "5"),
                        Map.of("stratum", "North", "year", "2004", "area_ha", "7"));
    }

    @Test
    void aRowWithOnlyItsKeyIsKept() {
        assertThat(RowForm.read(CoreTables.SETTINGS, Map.of("row0.setting", "gwp", "row0.value", "")))
                .containsExactly(Map.of("setting", "gwp"));
    }
}
