package org.landledger.reporting.coordination;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.landledger.events.AnalysisEvent;
import org.landledger.events.Job;
import org.landledger.events.Service;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.Engine;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.uncertainty.Uncertainty;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.database.Claims;
import org.landledger.platform.log.Origin;
import org.landledger.platform.messaging.Outbox;
import org.landledger.platform.messaging.Shipment;
import org.landledger.reporting.analyses.Analyses;
import org.landledger.reporting.analyses.AnalysisJobs;
import org.landledger.reporting.analyses.AnalysisPlan;
import org.landledger.reporting.analyses.AnalysisProgress;
import org.landledger.reporting.analyses.RunAnalysis;
import org.landledger.reporting.jobs.PlannedJob;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.outcome.UncertaintyCodec;

/** Does for analyses what the {@link Coordinator} does for runs, on a thread of its own, since adding up draws takes long. */
@Singleton
final class AnalysisCoordinator {
    /** A calculator keeps the compiled inventory of so many. The others wait their turn. */
    private static final int AT_ONCE = 2;

    private static final Origin SELF = Origin.of(Service.REPORTING);

    private final Rounds rounds;
    private final Analyses analyses;
    private final AnalysisJobs jobs;
    private final AnalysisKeeper keeper;
    private final BlockStore blocks;
    private final Outbox outbox;
    private final Claims claims;

    AnalysisCoordinator(
            Changes changes,
            Analyses analyses,
            AnalysisJobs jobs,
            AnalysisKeeper keeper,
            BlockStore blocks,
            Outbox outbox,
            Claims claims) {
        this.rounds = new Rounds("Analyses", changes);
        this.analyses = analyses;
        this.jobs = jobs;
        this.keeper = keeper;
        this.blocks = blocks;
        this.outbox = outbox;
        this.claims = claims;
    }

    void start(@Observes StartupEvent event) {
        rounds.start(() -> {
            analyses.leftByOtherEngines(Instant.now()).forEach(analysis -> attempt(analysis, this::giveUp));
            analyses.oldestRunning(AT_ONCE).forEach(analysis -> attempt(analysis, this::advance));
        });
    }

    void stop(@Observes ShutdownEvent event) {
        rounds.stop();
    }

    private void attempt(RunAnalysis analysis, Consumer<RunAnalysis> step) {
        String work = "Analysis " + analysis.id();
        rounds.attempt(work, () -> claims.unlessTaken(work, () -> step.accept(analysis)));
    }

    private void giveUp(RunAnalysis analysis) {
        String reason =
                "Engine %s was replaced by %s before the analysis ended. Calculate the revision again, and analyse that run."
                        .formatted(analysis.opening().engine(), Engine.VERSION);
        keeper.end(analysis, failed(analysis, reason), SELF);
    }

    private void advance(RunAnalysis analysis) {
        AnalysisProgress progress = jobs.progressOf(analysis);
        Optional<String> failure = progress.failure();
        if (failure.isPresent()) {
            keeper.end(analysis, failed(analysis, failure.get()), SELF);
        } else if (progress.isAnswered()) {
            keeper.end(analysis, conclude(analysis), SELF);
        } else {
            for (Calculator calculator : Calculator.values()) {
                send(analysis, PlannedJob.serviceOf(calculator), progress.due(calculator, Instant.now()));
            }
        }
    }

    private void send(RunAnalysis analysis, Service calculator, List<Job.Analyse> due) {
        if (!due.isEmpty() && keeper.whileRunning(analysis, () -> jobs.markSent(analysis.id(), due))) {
            outbox.sendAll(
                    calculator,
                    due.stream().map(job -> new Shipment(job, List.of())).toList());
        }
    }

    private AnalysisEvent conclude(RunAnalysis analysis) {
        try {
            Inventory inventory = Manifest.load(analysis.opening().inputs(), blocks)
                    .open(blocks)
                    .inventory();
            Uncertainty uncertainty = new AnalysisPlan(analysis.opening()).addUp(inventory, jobs::answerTo);
            String result = Blobs.write(UncertaintyCodec.encode(uncertainty), blocks);
            return new AnalysisEvent.AnalysisCompleted(
                    analysis.inventory(), analysis.id(), result, uncertainty.isSettled());
        } catch (OutOfMemoryError e) {
            return failed(
                    analysis,
                    "reporting-service ran out of memory while adding up the draws. Ask for fewer, or give it a larger heap.");
        } catch (RuntimeException e) {
            return failed(analysis, Breakdown.reason("Analysis " + analysis.id(), "add up the draws", e));
        }
    }

    private static AnalysisEvent failed(RunAnalysis analysis, String reason) {
        return new AnalysisEvent.AnalysisFailed(analysis.inventory(), analysis.id(), reason);
    }
}
