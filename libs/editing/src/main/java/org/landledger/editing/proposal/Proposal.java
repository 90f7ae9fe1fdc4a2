package org.landledger.editing.proposal;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.landledger.platform.http.Problem;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.identity.Caller;

/**
 * A proposed change as it stands, and the rules on who may do what to it.
 *
 * @param base the head when it was opened
 * @param proposed that head with the change
 * @param head the one that it was last merged with
 * @param revision the last that came of it: staged, or made by its approval
 * @param cause why it cannot be merged; blank unless it conflicts
 * @param closing absent while it is pending
 */
public record Proposal(
        int id,
        State state,
        String author,
        String agency,
        String reason,
        Instant time,
        int base,
        int proposed,
        int head,
        int revision,
        String cause,
        @Nullable Closing closing) {

    /** Where a proposal stands. The first two are pending, and may turn into each other when the head moves. */
    public enum State {
        OPEN,
        CONFLICTING,
        APPROVED,
        REJECTED,
        WITHDRAWN;

        static State named(String id) {
            return Arrays.stream(values())
                    .filter(state -> state.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> ProblemException.badRequest(
                            "state must be open, conflicting, approved, rejected or withdrawn."));
        }

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Who approved, rejected or withdrew it. */
    public record Closing(String actor, Instant time, String remark) {}

    Proposal requirePending() {
        if (closing != null) {
            throw ProblemException.conflict("Proposal " + id + " has been " + state.id() + " by " + closing.actor()
                    + ". Open a new one for any further change.");
        }
        return this;
    }

    Proposal requireApprover(Caller caller, boolean isSingleCompiler) {
        if (caller.name().equals(author) && !isSingleCompiler) {
            throw forbidden("Proposal " + id + " is your own. Ask somebody else to approve it."
                    + " Only an inventory whose policy is a single compiler lets authors approve their own.");
        }
        return this;
    }

    Proposal requireAuthor(Caller caller, String deed) {
        if (!caller.name().equals(author) && !caller.isOperator()) {
            throw forbidden(
                    "Only " + author + ", who opened proposal " + id + ", may " + deed + ". Leave a comment instead.");
        }
        return this;
    }

    /** Whether it is pending and has yet to be merged with this head. */
    boolean isBehind(int current) {
        return closing == null && head != current;
    }

    static ProblemException forbidden(String detail) {
        return new ProblemException(Problem.of(403, detail));
    }
}
