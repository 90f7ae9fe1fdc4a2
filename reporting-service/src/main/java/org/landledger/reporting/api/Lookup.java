package org.landledger.reporting.api;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Inventory;
import org.landledger.platform.http.Parameters;
import org.landledger.platform.http.ProblemException;
import org.landledger.reporting.coordination.Changes;
import org.landledger.reporting.inputs.Inventories;
import org.landledger.reporting.inputs.KnownInputs;
import org.landledger.reporting.jobs.Jobs;
import org.landledger.reporting.results.ResultStore;
import org.landledger.reporting.results.RunResult;
import org.landledger.reporting.runs.Run;
import org.landledger.reporting.runs.RunState;
import org.landledger.reporting.runs.Runs;

/** Finds what a request names, or says why it is not there. */
@Singleton
final class Lookup {
    /** An inventory that was created a moment ago is still on its way over Kafka. */
    private static final Duration WAIT_FOR_NAME = Duration.ofSeconds(2);

    private static final int LONGEST_WAIT_SECONDS = 600;

    private final KnownInputs known;
    private final Inventories inventories;
    private final Runs runs;
    private final Jobs jobs;
    private final ResultStore results;
    private final Changes changes;

    Lookup(KnownInputs known, Inventories inventories, Runs runs, Jobs jobs, ResultStore results, Changes changes) {
        this.known = known;
        this.inventories = inventories;
        this.runs = runs;
        this.jobs = jobs;
        this.results = results;
        this.changes = changes;
    }

    Uni<UUID> inventory(String name) {
        return inventory(name, WAIT_FOR_NAME);
    }

    Uni<UUID> inventory(String name, Duration limit) {
        boolean canExist = name.chars().noneMatch(Character::isISOControl);
        Uni<Optional<UUID>> found = canExist
                ? changes.await(() -> known.inventoryNamed(name), Optional::isPresent, limit)
                : Uni.createFrom().item(Optional.empty());
        return found.map(id -> id.orElseThrow(() -> ProblemException.notFound(
                "There is no inventory " + Wording.quote(name) + ". They are listed at /api/v1/inventories.")));
    }

    /** A run is found only under its own inventory. */
    Run run(UUID inventory, String id) {
        return parse(id)
                .flatMap(runs::find)
                .filter(run -> run.inputs().inventory().equals(inventory))
                .orElseThrow(() -> ProblemException.notFound("The inventory has no run " + Wording.quote(id) + "."));
    }

    RunView view(Run run) {
        return RunView.of(run, run.result() != null ? run.opening().jobs() : jobs.countDone(run.id()));
    }

    /** The tables that a run was made from, with the rows of its shared set. */
    Inventory inputs(Run run) {
        return inventories.open(known.manifestsOf(run.inputs()).orElseThrow()).inventory();
    }

    /** The result of a complete run. */
    RunResult figures(Run run) {
        if (run.state() != RunState.COMPLETE) {
            throw lacking("figures", run);
        }
        return findings(run);
    }

    /** The result of a run that is complete, or that failed on its inputs. */
    RunResult findings(Run run) {
        String result = run.result();
        if (result == null) {
            throw lacking("findings", run);
        }
        return results.open(result);
    }

    private static ProblemException lacking(String what, Run run) {
        String cause = switch (run.state()) {
            case RUNNING -> "it has not ended. Wait for it with ?wait=60 on its address.";
            case SUPERSEDED -> "a later edit superseded it. POST its revision to the inventory's runs to calculate it.";
            case CLEARED ->
                "it was old, and has been cleared. POST its revision to the inventory's runs to calculate it again.";
            case FAILED, COMPLETE -> "it failed. " + run.reason();
        };
        return ProblemException.conflict("The run has no " + what + ", because " + cause);
    }

    /** Reads the parameter of a long poll. */
    static Duration waitOf(@Nullable String wait) {
        return Duration.ofSeconds(
                Parameters.wholeNumber("wait", wait, 0, LONGEST_WAIT_SECONDS).orElse(0));
    }

    static Optional<UUID> parse(String id) {
        try {
            return Optional.of(UUID.fromString(id));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
