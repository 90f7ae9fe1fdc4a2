package org.landledger.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The named tokens of a platform. */
public record RemoteTokens(Api api) {
    private static final String PATH = "/tokens";

    /** Without a time, the platform chooses how long the token lasts. */
    public Issued issue(String name, String agency, Optional<Instant> expiresAt) {
        Map<String, String> body = new HashMap<>(Map.of("name", name, "agency", agency));
        expiresAt.ifPresent(time -> body.put("expiresAt", time.toString()));
        return api.send(api.post(PATH, body), Issued.class);
    }

    public List<Listed> list() {
        return api.list(PATH, Listed.class);
    }

    public void revoke(String name) {
        api.send(api.write(PATH + "/" + Api.encode(name), "application/json").DELETE(), JsonNode.class);
    }

    /** A new token with its text. */
    public record Issued(String token, Time expiresAt) {}

    /** A token as the list shows it. */
    public record Listed(String name, String agency, Time expiresAt, String state) {}
}
