package org.landledger.methods.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.landledger.methods.Sample;
import org.landledger.methods.inventory.Inventory;

class FactorUseTest {
    @Test
    void aNationalRowListsItsStrataAndTheDefaultsThatItReplaced() {
        Inventory inventory = Sample.years(2000, 2001)
                .setting("edition", "ipcc-2006")
                .table("strata", "stratum,climate,soil", "north,boreal_dry,sandy", "south,tropical_dry,sandy")
                .table(
                        "areas",
                        "stratum,year,system,area_ha",
                        "north,2000,cropland,1",
                        "north,2001,grassland,1",
                        "south,2000,cropland,1",
                        "south,2001,grassland,1")
                .table("factors", "factor,soil,value,source", "soc_ref,sandy,25,survey", "soc_ref,volcanic,99,survey")
                .inventory();

        // 2006 Guidelines, Table 2.3: sandy soil holds 10 t C/ha in a boreal climate, and 31 in a dry tropical one.
        assertThat(FactorUse.in(inventory))
                .filteredOn(use -> use.factor().row().factor().equals("soc_ref"))
                .extracting(use -> use.factor().row().value(), FactorUse::strata, FactorUse::defaults)
                .containsExactly(tuple(25.0, List.of("north", "south"), List.of(10.0, 31.0)));
    }
}
