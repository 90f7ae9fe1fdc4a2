package org.landledger.workspace.openid;

import java.net.URI;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the workspace is registered at the provider.
 *
 * @param secret none for a public client
 * @param redirectUri where the provider sends people back; if empty, the address that they came by
 */
public record ClientSettings(
        String issuer, String clientId, Optional<String> secret, String scopes, Optional<URI> redirectUri) {
    private static final String PREFIX = "landledger.oidc.";

    /** Empty unless both an issuer and a client are set. */
    public static Optional<ClientSettings> from(Function<String, Optional<String>> config) {
        return config.apply(PREFIX + "issuer")
                .flatMap(issuer -> config.apply(PREFIX + "client-id")
                        .map(client -> new ClientSettings(
                                issuer,
                                client,
                                config.apply(PREFIX + "client-secret"),
                                config.apply(PREFIX + "scopes").orElse("openid"),
                                config.apply(PREFIX + "redirect-uri").map(URI::create))));
    }

    @Override
    public String toString() {
        return clientId + " at " + issuer;
    }
}
