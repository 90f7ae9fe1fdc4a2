package org.landledger.jobs;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.Job;
import org.landledger.events.JobAnswer;
import org.landledger.events.Service;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.Outcome;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.messaging.BlockExchange;
import org.landledger.platform.messaging.Outbox;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.outcome.OutcomeCodec;

/** Answers a job, from memory if it was done before. */
@Singleton
final class Worker {

    private final Service self;
    private final Calculator calculator;
    private final FinishedJobs finished;
    private final BlockStore store;
    private final BlockExchange exchange;
    private final Outbox outbox;
    private final Attempts attempts;
    private final JobMeter meter;
    private final OpenedParts parts;

    Worker(
            Service self,
            Calculator calculator,
            FinishedJobs finished,
            BlockStore store,
            BlockExchange exchange,
            Outbox outbox,
            Attempts attempts,
            JobMeter meter) {
        this.self = self;
        this.calculator = calculator;
        this.finished = finished;
        this.store = store;
        this.exchange = exchange;
        this.outbox = outbox;
        this.attempts = attempts;
        this.meter = meter;
        this.parts = new OpenedParts(
                exchange.from(Service.REPORTING), Runtime.getRuntime().maxMemory() / 4);
    }

    void answer(Job.CalculateStratum job) {
        String work = job.stratum().isEmpty() ? "the rows with no stratum" : "stratum '" + job.stratum() + "'";
        attempts.make(job, work, () -> {
            String outcome = finished.outcomeOf(job.inputHash()).orElseGet(() -> meter.measure(() -> calculate(job)));
            List<String> blocks = Blobs.closure(outcome, store);
            outbox.send(Service.REPORTING, new JobAnswer.JobDone(job.inputHash(), self, outcome, blocks), blocks);
        });
    }

    /** Stores the outcome, and gives its name. */
    private String calculate(Job.CalculateStratum job) {
        Manifest inputs = Manifest.load(job.inputs(), exchange.from(Service.REPORTING));
        Outcome outcome = calculator.calculate(parts.open(inputs), job.stratum());

        MemoryBlocks draft = new MemoryBlocks();
        String name = Blobs.write(OutcomeCodec.encode(outcome), draft);
        finished.remember(job.inputHash(), name, draft.written());
        return name;
    }
}
