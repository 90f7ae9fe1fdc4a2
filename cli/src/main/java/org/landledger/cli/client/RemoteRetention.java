package org.landledger.cli.client;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.Locale;
import java.util.Optional;
import org.landledger.events.Service;

/** Has the services of a platform clear what they no longer keep. */
public final class RemoteRetention {
    private RemoteRetention() {}

    record Clearing(Cleared cleared) {}

    record Cleared(long runs, long jobs, long keys, long blocks, long bytes) {}

    /** Clears one service, and says in a line what has gone. */
    public static String clear(Api api, Service service, Optional<Integer> days) {
        String path = "/operations/" + service.id() + "/retention/clearings"
                + days.map(number -> "?days=" + number).orElse("");
        Cleared cleared = api.send(api.request(path).POST(BodyPublishers.noBody()), Clearing.class)
                .cleared();
        return String.format(
                Locale.ROOT,
                "%s: runs %,d, jobs %,d, idempotency keys %,d, blocks %,d (%,d bytes)",
                service.id(),
                cleared.runs(),
                cleared.jobs(),
                cleared.keys(),
                cleared.blocks(),
                cleared.bytes());
    }
}
