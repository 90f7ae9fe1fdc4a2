package org.landledger.workspace.submissions;

import org.jspecify.annotations.Nullable;

/**
 * How much one figure moved, by cause. A side without a number is null, as are all three causes in a year that only
 * one side has.
 */
record Split(
        int year,
        String category,
        String quantity,
        @Nullable Double previous,
        @Nullable Double latest,
        @Nullable Double activity,
        @Nullable Double factors,
        @Nullable Double method) {

    boolean isComparable() {
        return method != null;
    }
}
