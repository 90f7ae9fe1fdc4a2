package org.landledger.cli.client;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param reused the jobs whose results the platform had already
 * @param reason why the run failed, if it did
 */
public record RunState(
        String id,
        State state,
        boolean incomplete,
        int jobs,
        int done,
        int reused,
        @Nullable String reason) {

    /** A run is superseded when a later edit makes the platform drop it, and cleared when it is old. */
    public enum State {
        @JsonProperty("running")
        RUNNING,
        @JsonProperty("complete")
        COMPLETE,
        @JsonProperty("failed")
        FAILED,
        @JsonProperty("superseded")
        SUPERSEDED,
        @JsonProperty("cleared")
        CLEARED
    }
}
