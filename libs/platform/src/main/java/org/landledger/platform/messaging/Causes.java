package org.landledger.platform.messaging;

import java.util.Objects;
import org.landledger.events.UnreadableMessageException;

/** Puts a failure into words for an operator. The stack trace goes to the service's log. */
public final class Causes {
    private static final int LONGEST = 1000;

    private Causes() {}

    /** The innermost cause, since those around it mostly say that a transaction was rolled back. */
    public static String of(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof UnreadableMessageException)) {
            root = root.getCause();
        }
        return oneLine(Objects.requireNonNullElse(root.getMessage(), "") + " ("
                + root.getClass().getSimpleName() + ")");
    }

    /** Text that PostgreSQL can store and a terminal can show, whatever a message held. */
    static String oneLine(String text) {
        String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
        return start.replaceAll("[\\p{Cc}\\p{Cs}\\s]+", " ").strip();
    }
}
