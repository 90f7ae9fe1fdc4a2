package org.landledger.platform.aside;

import java.time.Instant;

/**
 * A message or a log entry that a service has set aside.
 *
 * @param kind {@code message} or {@code entry}
 * @param subject the topic of a message; the inventory or factor set of an entry, or {@code tokens}
 * @param content the start of a message; the position, log and type of an entry
 * @param waiting how many later entries of the same stream wait behind it
 */
public record SetAsideItem(
        long id,
        String kind,
        String subject,
        String content,
        String cause,
        int failures,
        Instant firstFailedAt,
        Instant lastFailedAt,
        long waiting) {
    static final String ENTRY = "entry";
    static final String MESSAGE = "message";
}
