package org.landledger.reporting.runs;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.landledger.events.RunEvent;
import org.landledger.events.Service;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Origin;
import org.landledger.platform.log.Restored;

/**
 * Supersedes the runs that were open when a restored backup was taken, since their plans and jobs are not in it. The run
 * of a head then opens again by itself, and any other when it is next asked for.
 */
@Singleton
final class InterruptedRuns {
    private final Runs runs;
    private final EventLog log;

    InterruptedRuns(Runs runs, EventLog log) {
        this.runs = runs;
        this.log = log;
    }

    void supersede(@Observes Restored restored) {
        for (UUID inventory : runs.unsettledInventories()) {
            for (Run run : runs.running(inventory)) {
                log.append(Origin.of(Service.REPORTING), new RunEvent.RunSuperseded(inventory, run.id()));
            }
        }
    }
}
