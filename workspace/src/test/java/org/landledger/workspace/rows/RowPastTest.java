package org.landledger.workspace.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.methods.inventory.LandTables;
import org.landledger.workspace.view.Texts;

class RowPastTest {
    private final Captions captions = new Captions(new Texts(Locale.ENGLISH), LandTables.AREAS);

    @Test
    void anEditNamesOnlyTheCellsThatChanged() {
        assertThat(RowPast.change(captions, List.of(area("950")), List.of(area("1200.5"))))
                .isEqualTo("Area (ha): 950 → 1,200.5");
    }

    @Test
    void aGroupNamesOnlyTheRowsThatCameOrWent() {
        assertThat(RowPast.change(captions, List.of(area("5")), List.of(area("5"), area("5"))))
                .isEqualTo("Added. Area (ha): 5");
    }

    private static Map<String, String> area(String hectares) {
        return Map.of("stratum", "North", "year", "2004", "area_ha", hectares);
    }
}
