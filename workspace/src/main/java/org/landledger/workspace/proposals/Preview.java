package org.landledger.workspace.proposals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Remark;
import org.landledger.workspace.api.Run;

/**
 * What a proposal would do, as the API gives it.
 *
 * @param head the revision that it was merged with
 */
public record Preview(String state, int head, List<Impact> inventories) {
    /** What it would do to one inventory. The lists are empty until both runs have ended. */
    public record Impact(
            String name,
            Run run,
            Run headRun,
            List<Remark> newFindings,
            List<Effect> totals,
            List<Effect> categories,
            List<Effect> estimates) {}

    /** What it would do to one figure. A value that is not estimated is null. */
    public record Effect(
            int year,
            String category,
            String source,
            String quantity,
            String unit,
            @Nullable Double before,
            @Nullable Double after,
            @Nullable Double change) {
        /** How far the figure moves, up or down; 0 if that is unknown. */
        double size() {
            return change == null ? 0 : Math.abs(change);
        }
    }

    boolean isReady() {
        return state.equals("ready");
    }
}
