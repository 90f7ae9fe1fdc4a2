package org.landledger.reporting.analyses;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.AnalysisEvent;
import org.landledger.events.LogEntry;
import org.landledger.events.RunEvent;
import org.landledger.events.Service;
import org.landledger.platform.log.Projection;

/** Keeps the table of analyses in step with this service's own log. */
@Singleton
final class AnalysisProjection implements Projection {
    @Override
    public Service source() {
        return Service.REPORTING;
    }

    @Override
    public List<String> tables() {
        return List.of("analysis");
    }

    @Override
    public void apply(LogEntry entry) {
        if (entry.event() instanceof AnalysisEvent event) {
            AnalysisRow row =
                    AnalysisRow.<AnalysisRow>findByIdOptional(event.analysis()).orElseGet(AnalysisRow::new);
            row.save(
                    event instanceof AnalysisEvent.AnalysisOpened opened
                            ? RunAnalysis.opened(opened, entry.time())
                            : row.toAnalysis().after(event),
                    entry.time());
        } else if (entry.event() instanceof RunEvent.RunCleared cleared) {
            AnalysisRow.<AnalysisRow>list("run", cleared.run()).forEach(AnalysisRow::delete);
        }
    }
}
