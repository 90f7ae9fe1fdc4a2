package org.landledger.reporting.coordination;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.landledger.events.RunEvent;
import org.landledger.events.Service;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Origin;
import org.landledger.reporting.inputs.Inventories;
import org.landledger.reporting.inputs.KnownInputs;
import org.landledger.reporting.inputs.Manifests;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.reporting.jobs.Jobs;
import org.landledger.reporting.jobs.Plan;
import org.landledger.reporting.jobs.Planner;
import org.landledger.reporting.runs.Run;
import org.landledger.reporting.runs.RunState;
import org.landledger.reporting.runs.Runs;

/** Opens runs. Planning is done before the inventory is locked, and the decision is checked again under the lock. */
@Singleton
public final class RunOpener {
    private static final int PLANS_KEPT = 4;

    private final KnownInputs known;
    private final Inventories inventories;
    private final Runs runs;
    private final Jobs jobs;
    private final EventLog log;

    private final LoadingCache<UUID, Planner> planners =
            Caffeine.newBuilder().maximumSize(PLANS_KEPT).build(inventory -> new Planner());

    RunOpener(KnownInputs known, Inventories inventories, Runs runs, Jobs jobs, EventLog log) {
        this.known = known;
        this.inventories = inventories;
        this.runs = runs;
        this.jobs = jobs;
        this.log = log;
    }

    /** Finds or opens a run, and keeps it from being superseded. Empty while some of its inputs have not arrived. */
    public Optional<Run> request(RunInputs inputs, Origin origin) {
        Optional<Run> run;
        do {
            open(inputs, true, origin);
            run = QuarkusTransaction.requiringNew().call(() -> markRequested(inputs, origin));
        } while (run.isPresent()
                && run.get().state() == RunState.SUPERSEDED
                && known.manifestsOf(inputs).isPresent());
        return run;
    }

    void openHead(UUID inventory) {
        known.head(inventory).ifPresent(head -> open(head, false, Origin.of(Service.REPORTING)));
    }

    private void open(RunInputs inputs, boolean onRequest, Origin origin) {
        if (!isToBeOpened(inputs, onRequest)) {
            return;
        }
        known.manifestsOf(inputs)
                .map(manifests -> draft(inputs, manifests))
                .ifPresent(draft -> QuarkusTransaction.requiringNew().run(() -> {
                    log.lock(inputs.inventory());
                    if (isToBeOpened(inputs, onRequest)) {
                        store(inputs, draft, onRequest, origin);
                    }
                }));
    }

    private boolean isToBeOpened(RunInputs inputs, boolean onRequest) {
        return runs.find(inputs.id()).map(run -> run.isToBeReopened(onRequest)).orElse(true);
    }

    private Draft draft(RunInputs inputs, Manifests manifests) {
        try {
            Plan plan = planners.get(inputs.inventory()).plan(inventories.open(manifests), inputs.engine());
            return new Draft(plan, Optional.empty());
        } catch (RuntimeException | OutOfMemoryError e) {
            return new Draft(Plan.empty(), Optional.of(Breakdown.of(inputs, "plan the jobs", e)));
        }
    }

    private void store(RunInputs inputs, Draft draft, boolean onRequest, Origin origin) {
        Set<String> answered = jobs.answered(draft.plan());
        jobs.enter(inputs.id(), draft.plan(), answered);
        log.append(origin, draft.plan().opening(inputs, answered));
        if (onRequest) {
            log.append(origin, new RunEvent.RunRequested(inputs.inventory(), inputs.id()));
        }
        draft.breakdown().ifPresent(failed -> log.append(Origin.of(Service.REPORTING), failed));
    }

    private Optional<Run> markRequested(RunInputs inputs, Origin origin) {
        log.lock(inputs.inventory());
        if (runs.find(inputs.id())
                .filter(run -> run.isRunning() && !run.requested())
                .isPresent()) {
            log.append(origin, new RunEvent.RunRequested(inputs.inventory(), inputs.id()));
        }
        return runs.find(inputs.id());
    }

    private record Draft(Plan plan, Optional<RunEvent.RunFailed> breakdown) {}
}
