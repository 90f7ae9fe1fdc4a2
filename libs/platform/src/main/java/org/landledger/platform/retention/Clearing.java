package org.landledger.platform.retention;

import java.time.Instant;

/** A clearing that has ended. */
public record Clearing(Instant endedAt, Cleared cleared) {}
