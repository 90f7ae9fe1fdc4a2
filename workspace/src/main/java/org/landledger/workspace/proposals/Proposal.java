package org.landledger.workspace.proposals;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.ChangedRows;

/**
 * A proposal as the API gives it. Those in a list come without conflicts, evidence and comments.
 *
 * @param base the head when it was opened
 * @param head the one that it was last merged with
 * @param revision staged, or made by its approval
 * @param cause why it conflicts
 */
public record Proposal(
        int id,
        State state,
        String author,
        String agency,
        String reason,
        Instant time,
        int base,
        int head,
        int revision,
        String cause,
        @Nullable Closing closing,
        @Nullable List<ChangedRows> conflicts,
        @Nullable List<Evidence> evidence,
        @Nullable List<Comment> comments) {

    /** Where it stands, with the tone of its badge. */
    public enum State {
        OPEN("info"),
        CONFLICTING("warn"),
        APPROVED("good"),
        REJECTED("bad"),
        WITHDRAWN("plain");

        private final String tone;

        State(String tone) {
            this.tone = tone;
        }

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String tone() {
            return tone;
        }

        public String textKey() {
            return "proposals.state." + id();
        }
    }

    /** Who approved, rejected or withdrew it. */
    public record Closing(String actor, Instant time, String remark) {}

    /** An attached file. */
    public record Evidence(String file, long bytes) {
        public long kilobytes() {
            return (bytes + 1023) / 1024;
        }
    }

    /** Something said about it. */
    public record Comment(String author, Instant time, String text) {}

    public boolean isPending() {
        return closing == null;
    }

    public boolean isOpen() {
        return state == State.OPEN;
    }

    public boolean isApproved() {
        return state == State.APPROVED;
    }

    public String byline() {
        return agency.isEmpty() ? author : author + " (" + agency + ")";
    }
}
