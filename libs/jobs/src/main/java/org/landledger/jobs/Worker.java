package org.landledger.jobs;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.landledger.events.Job;
import org.landledger.events.JobAnswer;
import org.landledger.events.Service;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.Outcome;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.messaging.BlockExchange;
import org.landledger.platform.messaging.Outbox;
import org.landledger.platform.messaging.Shipment;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.outcome.OutcomeCodec;

/** Answers jobs, from memory if they were done before. */
@Singleton
final class Worker {

    /** Quick jobs share one commit and one trip to Kafka. A slow one is answered as soon as it ends. */
    private static final Duration GATHER_FOR = Duration.ofMillis(250);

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

    void answer(List<Job.CalculateStratum> jobs) {
        Answers answers = new Answers();
        for (Job.CalculateStratum job : jobs) {
            if (answers.areDue()) {
                answers.send();
                answers = new Answers();
            }
            answers.add(job);
        }
        answers.send();
    }

    /** Writes the outcome, and gives its name. */
    private String calculate(Job.CalculateStratum job, MemoryBlocks draft) {
        Manifest inputs = Manifest.load(job.inputs(), exchange.from(Service.REPORTING));
        Outcome outcome = calculator.calculate(parts.open(inputs), job.stratum());
        return Blobs.write(OutcomeCodec.encode(outcome), draft);
    }

    /** Outcomes that are stored and sent together. */
    private final class Answers {
        private final long begun = System.nanoTime();
        private final MemoryBlocks draft = new MemoryBlocks(store);
        private final SortedMap<String, String> calculated = new TreeMap<>();
        private final Map<Job, Shipment> shipments = new LinkedHashMap<>();

        void add(Job.CalculateStratum job) {
            String work = job.stratum().isEmpty() ? "the rows with no stratum" : "stratum '" + job.stratum() + "'";
            attempts.make(job, work, () -> {
                String outcome = finished.outcomeOf(job.inputHash())
                        .orElseGet(() -> calculated.computeIfAbsent(
                                job.inputHash(), unused -> meter.measure(() -> calculate(job, draft))));
                List<String> blocks = Blobs.closure(outcome, draft);
                shipments.put(job, new Shipment(new JobAnswer.JobDone(job.inputHash(), self, outcome, blocks), blocks));
            });
        }

        boolean areDue() {
            return System.nanoTime() - begun > GATHER_FOR.toNanos();
        }

        void send() {
            attempts.make(List.copyOf(shipments.keySet()), "storing and sending an outcome", () -> {
                if (!calculated.isEmpty()) {
                    finished.remember(calculated, draft.written());
                }
                outbox.sendAll(Service.REPORTING, List.copyOf(shipments.values()));
            });
        }
    }
}
