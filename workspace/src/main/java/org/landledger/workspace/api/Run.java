package org.landledger.workspace.api;

/** One calculation of an inventory. */
public record Run(
        String id,
        int revision,
        int factorSetRevision,
        String engine,
        String state,
        boolean incomplete,
        int jobs,
        int done,
        String reason) {
    public boolean hasFailed() {
        return state.equals("failed");
    }
}
