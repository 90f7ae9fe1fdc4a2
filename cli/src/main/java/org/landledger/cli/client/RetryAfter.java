package org.landledger.cli.client;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** The header of that name (RFC 9110, 10.2.3), from the platform or from a proxy before it. */
final class RetryAfter {
    private RetryAfter() {}

    /** Empty if the header is neither a number of seconds nor a date. */
    static Optional<Duration> parse(String header, Instant now) {
        if (header.matches("\\d{1,12}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(header)));
        }
        try {
            return Optional.of(Duration.between(now, RFC_1123_DATE_TIME.parse(header, Instant::from)));
        } catch (DateTimeParseException neither) {
            return Optional.empty();
        }
    }
}
