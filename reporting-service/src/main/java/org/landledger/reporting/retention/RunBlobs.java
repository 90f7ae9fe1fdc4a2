package org.landledger.reporting.retention;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.landledger.events.AnalysisEvent;
import org.landledger.events.Event;
import org.landledger.events.RunEvent;
import org.landledger.platform.blocks.HeldBlocks;
import org.landledger.reporting.results.ResultStore;

/** What the events of each run and its analyses have named since it was last cleared. */
final class RunBlobs {
    private final Map<UUID, Named> byRun = new HashMap<>();
    private final Map<UUID, UUID> runOfAnalysis = new HashMap<>();

    private record Named(Set<String> results, Set<String> analysisInputs, Set<String> analysisResults) {}

    void take(Event event) {
        if (event instanceof RunEvent.RunCompleted completed) {
            of(completed.run()).results().add(completed.result());
        } else if (event instanceof RunEvent.RunFailed failed && failed.result() != null) {
            of(failed.run()).results().add(failed.result());
        } else if (event instanceof AnalysisEvent.AnalysisOpened opened) {
            runOfAnalysis.put(opened.analysis(), opened.run());
            of(opened.run()).analysisInputs().add(opened.inputs());
        } else if (event instanceof AnalysisEvent.AnalysisCompleted completed) {
            UUID run = Objects.requireNonNull(runOfAnalysis.get(completed.analysis()));
            of(run).analysisResults().add(completed.result());
        } else if (event instanceof RunEvent.RunCleared cleared) {
            byRun.remove(cleared.run());
        }
    }

    Set<UUID> runs() {
        return Set.copyOf(byRun.keySet());
    }

    void hold(Collection<UUID> runs, ResultStore results, HeldBlocks held) {
        for (UUID run : runs) {
            Named named = of(run);
            named.results().forEach(result -> results.blobsOf(result).forEach(held::blob));
            named.analysisInputs().forEach(held::manifest);
            named.analysisResults().forEach(held::blob);
        }
    }

    private Named of(UUID run) {
        return byRun.computeIfAbsent(run, unused -> new Named(new HashSet<>(), new HashSet<>(), new HashSet<>()));
    }
}
