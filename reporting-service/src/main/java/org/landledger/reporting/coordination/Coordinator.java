package org.landledger.reporting.coordination;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.landledger.methods.calculation.Engine;
import org.landledger.platform.database.Claims;
import org.landledger.platform.health.Watchdog;
import org.landledger.reporting.jobs.Dispatcher;
import org.landledger.reporting.jobs.Jobs;
import org.landledger.reporting.jobs.RunProgress;
import org.landledger.reporting.runs.Run;
import org.landledger.reporting.runs.RunSpans;
import org.landledger.reporting.runs.Runs;

/**
 * After every change, does whatever the database shows to be undone. It remembers nothing itself, so a restart, a lost
 * message and a second replica need no handling of their own.
 */
@Singleton
final class Coordinator {

    private final Runs runs;
    private final Jobs jobs;
    private final Dispatcher dispatcher;
    private final RunOpener opener;
    private final RunCloser closer;
    private final Claims claims;
    private final RunSpans spans;
    private final Watchdog watchdog;
    private final Rounds rounds;
    private final ExecutorService threads;
    private final Lanes<UUID> lanes;

    Coordinator(
            Changes changes,
            Runs runs,
            Jobs jobs,
            Dispatcher dispatcher,
            RunOpener opener,
            RunCloser closer,
            Claims claims,
            RunSpans spans,
            Watchdog watchdog,
            @ConfigProperty(name = "landledger.run-threads", defaultValue = "2") int atOnce) {
        if (atOnce < 1) {
            throw new IllegalArgumentException("LANDLEDGER_RUN_THREADS must be 1 or more, not " + atOnce + ".");
        }
        this.rounds = new Rounds("Runs", changes);
        this.runs = runs;
        this.jobs = jobs;
        this.dispatcher = dispatcher;
        this.opener = opener;
        this.closer = closer;
        this.claims = claims;
        this.spans = spans;
        this.watchdog = watchdog;
        // What is asked for once the service is stopping is left to another replica, or to the next start.
        this.threads = new ThreadPoolExecutor(
                atOnce,
                atOnce,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> new Thread(work, "Runs"),
                new ThreadPoolExecutor.DiscardPolicy());
        this.lanes = new Lanes<>(threads, this::attempt);
    }

    void start(@Observes StartupEvent event) {
        rounds.start(() -> runs.unsettledInventories().forEach(lanes::ask));
    }

    void stop(@Observes ShutdownEvent event) {
        rounds.stop();
        threads.shutdownNow();
    }

    /** The claim names the engine, since a replica moves on only the runs of its own. */
    private void attempt(UUID inventory) {
        String work = "The runs of inventory " + inventory;
        try (Watchdog.Watch unused = watchdog.watchWork("coordinator")) {
            rounds.attempt(work, () -> claims.unlessTaken(work + " by " + Engine.VERSION, () -> advance(inventory)));
        }
    }

    private void advance(UUID inventory) {
        opener.openHead(inventory);
        runs.running(inventory).forEach(this::advance);
    }

    /** A run whose jobs are all done is finished even if the head has moved, so that steady editing still shows results. */
    private void advance(Run run) {
        boolean isSuperseded = closer.isSuperseded(run);
        if (run.inputs().engine().equals(Engine.VERSION)) {
            RunProgress progress = jobs.progressOf(run.id());
            closer.closeIfAnswered(run, progress);
            if (!isSuperseded && progress.failure().isEmpty()) {
                spans.within(run.id(), () -> dispatcher.sendDue(progress));
            }
        }
        if (isSuperseded) {
            closer.supersede(run);
        }
    }
}
