package org.landledger.reporting.runs;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.LogEntry;
import org.landledger.events.RunEvent;
import org.landledger.events.Service;
import org.landledger.platform.log.Projection;

/** Keeps the table of runs in step with this service's own log. */
@Singleton
final class RunProjection implements Projection {
    @Override
    public Service source() {
        return Service.REPORTING;
    }

    @Override
    public List<String> tables() {
        return List.of("run");
    }

    @Override
    public void apply(LogEntry entry) {
        if (entry.event() instanceof RunEvent event) {
            RunRow row = RunRow.<RunRow>findByIdOptional(event.run()).orElseGet(RunRow::new);
            row.save(
                    event instanceof RunEvent.RunOpened opened
                            ? Run.opened(opened, entry.time())
                            : row.toRun().after(event));
        }
    }
}
