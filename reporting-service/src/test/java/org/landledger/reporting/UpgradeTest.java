package org.landledger.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.landledger.events.AnalysisEvent;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Origin;
import org.landledger.reporting.analyses.Analyses;
import org.landledger.reporting.analyses.AnalysisState;
import org.landledger.reporting.analyses.RunAnalysis;
import org.landledger.testservers.Wire;

@QuarkusTest
class UpgradeTest {
    @Inject
    EventLog log;

    @Inject
    Analyses analyses;

    @Inject
    Database database;

    @Test
    void anAnalysisOfAnotherEngineIsLeftToItForAWhileAndThenFailsWithTheCure() {
        UUID recent = openWithOldEngine();
        UUID abandoned = openWithOldEngine();

        database.update("update analysis set opened_at = now() - interval '11 minutes' where id = ?", abandoned);

        RunAnalysis ended = Wire.eventually().until(() -> find(abandoned), analysis -> !analysis.isRunning());
        assertThat(ended.state()).isEqualTo(AnalysisState.FAILED);
        assertThat(ended.reason()).startsWith("Engine old was replaced by").contains("Calculate the revision again");
        assertThat(find(recent).state()).isEqualTo(AnalysisState.RUNNING);
    }

    private UUID openWithOldEngine() {
        UUID id = UUID.randomUUID();
        AnalysisEvent opened =
                new AnalysisEvent.AnalysisOpened(UUID.randomUUID(), id, UUID.randomUUID(), 1000, 1, "old", "aa");
        QuarkusTransaction.requiringNew().run(() -> log.append(Origin.of(Service.REPORTING), opened));
        return id;
    }

    private RunAnalysis find(UUID id) {
        return analyses.find(id).orElseThrow();
    }
}
