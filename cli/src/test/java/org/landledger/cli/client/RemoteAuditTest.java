package org.landledger.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.events.audit.ComparedLogs;

class RemoteAuditTest {
    private static final String LOG = "activity-service";

    @ParameterizedTest
    @CsvSource({
        "5, aa, true, 5 entries hold",
        "4, bb, true, was not compared",
        "5, bb, false, DIFFERS",
        "7, bb, false, LOST its entries from 6 on"
    })
    void aCopyIsHeldAgainstItsOriginal(long entries, String digest, boolean isIntact, String words) {
        RemoteAudit audit =
                of(new ComparedLogs.Log(LOG, 5, "aa", null), new ComparedLogs.Log(LOG, entries, digest, null));

        assertThat(audit.isIntact()).isEqualTo(isIntact);
        assertThat(audit.lines().get(1))
                .startsWith("reporting-service, its copy")
                .contains(words);
    }

    @Test
    void anAlteredOriginalIsNamedAndItsSoundCopyIsNotBlamed() {
        RemoteAudit audit = of(
                new ComparedLogs.Log(LOG, 2, "cc", new ComparedLogs.Alteration(3, "It is missing.")),
                new ComparedLogs.Log(LOG, 5, "aa", null));

        assertThat(audit.isIntact()).isFalse();
        assertThat(audit.lines())
                .containsExactly(
                        "activity-service, its own log: entry 3 is ALTERED. It is missing.",
                        "reporting-service, its copy of the log of activity-service: 5 entries hold.");
    }

    private static RemoteAudit of(ComparedLogs.Log original, ComparedLogs.Log copy) {
        return new RemoteAudit(new ComparedLogs(
                List.of(new ComparedLogs.Held(LOG, original), new ComparedLogs.Held("reporting-service", copy))));
    }
}
