package org.landledger.workspace.overview;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.landledger.workspace.api.Remark;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.web.Visit;

/** How many findings a run has, with its first warnings. */
public record OpenFindings(int warnings, int notes, List<Remark> first) {
    private static final int SHOWN = 2;

    static OpenFindings fetch(Visit visit, Run run) {
        Map<Boolean, List<Remark>> byIsNote =
                visit.api().all(visit.home().at("runs", run.id(), "findings"), Remark.class).stream()
                        .collect(Collectors.partitioningBy(
                                finding -> finding.severity().equals("note")));
        List<Remark> warnings = byIsNote.getOrDefault(false, List.of());
        List<Remark> notes = byIsNote.getOrDefault(true, List.of());
        return new OpenFindings(
                warnings.size(), notes.size(), warnings.stream().limit(SHOWN).toList());
    }
}
