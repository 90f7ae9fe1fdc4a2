package org.landledger.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What has happened to a run. Runs are chained by their inventory. */
public sealed interface RunEvent extends Event {
    UUID inventory();

    UUID run();

    @Override
    default UUID stream() {
        return inventory();
    }

    /**
     * The inputs of a run are fixed.
     *
     * @param factorSetRevision of the shared set that the revision names, or 0 if it names none
     * @param jobs how many jobs the run has
     * @param reused how many of them had been answered before
     * @param calculatedStrata the strata of the others
     */
    @JsonTypeName("run.opened")
    record RunOpened(
            UUID inventory,
            UUID run,
            int revision,
            int factorSetRevision,
            String engine,
            int jobs,
            int reused,
            List<String> calculatedStrata)
            implements RunEvent {}

    /** Somebody waits for this very run, so a newer head does not supersede it. */
    @JsonTypeName("run.requested")
    record RunRequested(UUID inventory, UUID run) implements RunEvent {}

    /**
     * Every job has answered, with no error.
     *
     * @param result names the national figures, the findings and the outcome of each job
     * @param incomplete whether some figure lacks a factor
     */
    @JsonTypeName("run.completed")
    record RunCompleted(UUID inventory, UUID run, String result, boolean incomplete) implements RunEvent {}

    /**
     * The run has no figures.
     *
     * @param result names the findings if the inputs are at fault; absent if the calculation itself broke down
     */
    @JsonTypeName("run.failed")
    record RunFailed(
            UUID inventory,
            UUID run,
            String reason,
            @Nullable String result) implements RunEvent {}

    @JsonTypeName("run.superseded")
    record RunSuperseded(UUID inventory, UUID run) implements RunEvent {}

    /** The run was old, and nothing kept it. Its result and its analyses are gone, and it may be opened again. */
    @JsonTypeName("run.cleared")
    record RunCleared(UUID inventory, UUID run) implements RunEvent {}
}
