package org.landledger.reporting.runs;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How far a run has come. */
public enum RunState {
    @JsonProperty("running")
    RUNNING,
    @JsonProperty("complete")
    COMPLETE,
    @JsonProperty("failed")
    FAILED,
    /** The head moved on before the run ended, and nobody had asked for it. */
    @JsonProperty("superseded")
    SUPERSEDED,
    /** It was old, and its result is no longer stored. */
    @JsonProperty("cleared")
    CLEARED;

    /** Whether the run has given way, and is opened again for whoever needs it. */
    public boolean isDropped() {
        return this == SUPERSEDED || this == CLEARED;
    }
}
