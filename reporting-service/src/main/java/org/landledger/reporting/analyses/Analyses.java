package org.landledger.reporting.analyses;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.methods.calculation.Engine;
import org.landledger.methods.uncertainty.Uncertainty;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.Paging;
import org.landledger.reporting.runs.Run;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.outcome.UncertaintyCodec;

/** Finds analyses, and their results. */
@Singleton
@Transactional
public class Analyses {
    private final BlockStore blocks;

    Analyses(BlockStore blocks) {
        this.blocks = blocks;
    }

    public Optional<RunAnalysis> find(UUID id) {
        return AnalysisRow.<AnalysisRow>findByIdOptional(id).map(AnalysisRow::toAnalysis);
    }

    public Page<RunAnalysis> page(UUID run, Paging paging) {
        List<AnalysisRow> rows = AnalysisRow.find("run = ?1 order by openedAt desc, id", run)
                .range(paging.offset(), paging.last())
                .list();
        return paging.page(rows, AnalysisRow.count("run", run)).map(AnalysisRow::toAnalysis);
    }

    /** The running analyses of this engine that have waited longest. */
    public List<RunAnalysis> oldestRunning(int most) {
        return AnalysisRow.find(
                        "from AnalysisRow a where a.state = RUNNING and a.engine = ?1 order by a.openedAt, a.id",
                        Engine.VERSION)
                .range(0, most - 1)
                .<AnalysisRow>list()
                .stream()
                .map(AnalysisRow::toAnalysis)
                .toList();
    }

    /** The running analyses of other engines, whose replicas have had their time to finish them. */
    public List<RunAnalysis> leftByOtherEngines(Instant now) {
        List<AnalysisRow> rows = AnalysisRow.list(
                "from AnalysisRow a where a.state = RUNNING and a.engine <> ?1 and a.openedAt < ?2",
                Engine.VERSION,
                now.minus(Run.LEFT_TO_OTHER_ENGINE));
        return rows.stream().map(AnalysisRow::toAnalysis).toList();
    }

    /** The result of the run's analysis that was completed last. */
    public Optional<Uncertainty> latest(UUID run) {
        return AnalysisRow.find("run = ?1 and result is not null order by changedAt desc, id", run)
                .<AnalysisRow>firstResultOptional()
                .map(AnalysisRow::toAnalysis)
                .flatMap(this::resultOf);
    }

    /** Empty unless the analysis is complete. */
    public Optional<Uncertainty> resultOf(RunAnalysis analysis) {
        return Optional.ofNullable(analysis.result())
                .map(result -> UncertaintyCodec.decodeUncertainty(Blobs.read(result, blocks)));
    }
}
