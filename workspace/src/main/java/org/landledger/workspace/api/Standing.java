package org.landledger.workspace.api;

import org.jspecify.annotations.Nullable;

/**
 * Which figures an inventory has.
 *
 * @param run the newest complete run
 * @param headRun the run of the current inputs, once it has opened
 */
public record Standing(
        @Nullable Run run, boolean outOfDate, @Nullable Run headRun) {
    public boolean hasFailed() {
        return headRun != null && headRun.hasFailed();
    }
}
