package org.landledger.cli.client;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A time from the API, which is printed to the second. */
public record Time(Instant instant) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Time parse(String text) {
        return new Time(Instant.parse(text));
    }

    @Override
    public String toString() {
        return instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
