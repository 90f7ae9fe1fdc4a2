package org.landledger.system.faults;

/** A promise that was broken. */
record Violation(Kind kind, String detail) {
    enum Kind {
        /** An acknowledged write is not in the history, or not at the revision that its answer named. */
        LOST,
        /** A write made more than one revision, or its repeat got another answer. */
        DOUBLED,
        /** The history or a table holds something that the acknowledged writes do not account for. */
        UNACCOUNTED,
        /** A read that began after an acknowledgement showed an earlier revision. */
        STALE_READ,
        WRONG_RESULT,
        /** The inputs are always sound, so a run can fail only by taking an outage for a fault of its own. */
        FAILED_RUN,
        /** A sound request got an answer that is neither a success nor a call to send it again. */
        BAD_ANSWER,
        CRASHED,
        BROKEN_CHAIN,
        NOT_CAUGHT_UP
    }
}
