package org.landledger.events;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;

/** The senders and receivers of messages. */
public enum Service {
    ACTIVITY("activity-service"),
    FACTOR("factor-service"),
    SOIL_CARBON("soil-carbon-service"),
    BIOMASS_FIRE("biomass-fire-service"),
    REPORTING("reporting-service");

    /** Those that keep a log. An event may name what is in the log of a later one, and never of an earlier one. */
    public static final List<Service> WITH_LOGS = List.of(REPORTING, ACTIVITY, FACTOR);

    private final String id;

    Service(String id) {
        this.id = id;
    }

    public static Service named(String id) {
        return Arrays.stream(values())
                .filter(service -> service.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No service is named " + id));
    }

    @JsonValue
    public String id() {
        return id;
    }
}
