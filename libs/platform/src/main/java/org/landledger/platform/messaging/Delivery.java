package org.landledger.platform.messaging;

import org.landledger.events.Message;

/**
 * A message from the service's inbox, or from a log that it follows, fired as a CDI event. Deliveries come one at a
 * time, with no transaction. If an observer throws, the message may be set aside, and the next is delivered.
 */
public record Delivery(Message message) {
    /** Fired when all the messages that arrived together have been delivered. */
    public record BurstEnded() {}
}
