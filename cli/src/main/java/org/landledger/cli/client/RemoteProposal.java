package org.landledger.cli.client;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as its owner gives it.
 *
 * @param head the revision that it was last merged with
 * @param cause why it conflicts, if it does
 */
public record RemoteProposal(
        int id,
        String state,
        int head,
        String author,
        String agency,
        String reason,
        Time time,
        @Nullable String cause,
        @Nullable Closing closing,
        List<Evidence> evidence,
        List<Comment> comments) {
    /** A file that supports it. */
    public record Evidence(String file, long bytes, String sha256) {}

    /** Who approved, rejected or withdrew it. */
    public record Closing(String actor, Time time, String remark) {}

    /** A remark on it. */
    public record Comment(String author, Time time, String text) {}

    /** One line. */
    public String headline() {
        String by = agency.isEmpty() ? author : author + " (" + agency + ")";
        return "%d  %s  %s  %s: %s".formatted(id, state, time, by, reason.replace('\n', ' '));
    }

    /** With its evidence and comments. Further lines are indented, so that no comment can pass for another's. */
    public String describe() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        if (cause != null && !cause.isEmpty()) {
            lines.add("conflict: " + cause);
        }
        if (closing != null) {
            lines.add("%s: %s, %s. %s"
                    .formatted(
                            state,
                            closing.actor(),
                            closing.time(),
                            closing.remark().replace('\n', ' '))
                    .strip());
        }
        evidence.forEach(one ->
                lines.add("evidence: %s, %d bytes, SHA-256 %s".formatted(one.file(), one.bytes(), one.sha256())));
        comments.forEach(one -> lines.add("comment: %s, %s: %s"
                .formatted(one.author(), one.time(), one.text().replace("\n", "\n    "))));
        return String.join("\n", lines);
    }
}
