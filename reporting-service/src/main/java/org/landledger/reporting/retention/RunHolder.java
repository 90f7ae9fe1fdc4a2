package org.landledger.reporting.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.landledger.events.RunEvent;
import org.landledger.events.Service;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.blocks.HeldBlocks;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Origin;
import org.landledger.platform.retention.Cleared;
import org.landledger.platform.retention.Holder;
import org.landledger.platform.retention.LoggedEvents;
import org.landledger.platform.retention.RetentionPolicy;
import org.landledger.reporting.results.ResultStore;

/** Clears old runs, each with an event, and holds the blocks of the others. */
@Singleton
final class RunHolder implements Holder {
    /** Keeps short the time for which other writers wait for the log. */
    private static final int RUNS_AT_ONCE = 50;

    private final OldRuns old;
    private final PlannedJobs jobs;
    private final ResultStore results;
    private final BlockStore blocks;
    private final LoggedEvents events;
    private final EventLog log;

    RunHolder(
            OldRuns old, PlannedJobs jobs, ResultStore results, BlockStore blocks, LoggedEvents events, EventLog log) {
        this.old = old;
        this.jobs = jobs;
        this.results = results;
        this.blocks = blocks;
        this.events = events;
        this.log = log;
    }

    @Override
    public Cleared clear(RetentionPolicy policy) {
        Instant limit = Instant.now().minus(Duration.ofDays(policy.runDays()));
        Origin origin = new Origin(Service.REPORTING.id(), "Runs are kept for " + policy.runDays() + " days", "");
        RunBlobs blobs = readLog();
        long runs = 0;
        for (UUID inventory : old.inventories()) {
            List<UUID> due = old.openedBefore(limit, inventory);
            for (int from = 0; from < due.size(); from += RUNS_AT_ONCE) {
                List<UUID> some = due.subList(from, Math.min(due.size(), from + RUNS_AT_ONCE));
                claimBlocks(some, blobs);
                runs += QuarkusTransaction.requiringNew().call(() -> clear(inventory, some, limit, origin));
            }
        }
        return Cleared.ofRunsAndJobs(runs, jobs.forgetUnplanned());
    }

    /** A run that ends after the log was read is made of the outcomes of jobs, so those are read second. */
    @Override
    public void hold(HeldBlocks held) {
        RunBlobs blobs = readLog();
        blobs.hold(blobs.runs(), results, held);
        jobs.hold(held);
    }

    /** A download or a backup that has begun can then still end. */
    private void claimBlocks(List<UUID> runs, RunBlobs blobs) {
        HeldBlocks held = new HeldBlocks(blocks);
        runs.forEach(run -> held.asFarAsStored(() -> blobs.hold(List.of(run), results, held)));
        blocks.claim(held.hashes());
    }

    /** A run may have been sealed, analysed or cleared since it was found. */
    private int clear(UUID inventory, List<UUID> found, Instant limit, Origin origin) {
        log.lock(inventory);
        List<UUID> due = old.openedBefore(limit, inventory).stream()
                .filter(found::contains)
                .toList();
        due.forEach(jobs::forgetPlan);
        due.forEach(run -> log.append(origin, new RunEvent.RunCleared(inventory, run)));
        return due.size();
    }

    private RunBlobs readLog() {
        RunBlobs blobs = new RunBlobs();
        events.forEach(Service.REPORTING, blobs::take);
        return blobs;
    }
}
