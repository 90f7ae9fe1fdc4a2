package org.landledger.workspace.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.events.audit.ComparedLogs;
import org.landledger.events.audit.ComparedLogs.Alteration;
import org.landledger.events.audit.ComparedLogs.Held;
import org.landledger.events.audit.ComparedLogs.Log;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.Texts;

class AuditTest {
    private static final String LOG = "activity-service";

    @ParameterizedTest
    @CsvSource({
        "5, aa, good, matches its hash",
        "4, bb, good, was not compared",
        "5, bb, bad, differs from the original",
        "7, bb, bad, lost its entries from 6 on"
    })
    void aCopyShowsHowItComparesWithItsOriginal(long entries, String digest, String tone, String words) {
        List<Cell> row = rowOf(new Log(LOG, entries, digest, null));

        assertThat(row.get(3).badge()).isEqualTo(tone);
        assertThat(row.get(4).text()).contains(words);
    }

    @Test
    void anAlteredEntryIsNamed() {
        List<Cell> row = rowOf(new Log(LOG, 2, "cc", new Alteration(3, "It is missing.")));

        assertThat(row).extracting(Cell::text).endsWith("Altered", "Entry 3: It is missing.");
    }

    private static List<Cell> rowOf(Log copy) {
        ComparedLogs compared = new ComparedLogs(
                List.of(new Held("reporting-service", copy), new Held(LOG, new Log(LOG, 5, "aa", null))));
        return Audit.table(compared, new Texts(Locale.ENGLISH)).lines().get(1).cells();
    }
}
