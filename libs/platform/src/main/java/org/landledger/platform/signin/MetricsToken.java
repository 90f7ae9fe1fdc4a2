package org.landledger.platform.signin;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The token of a monitoring system, if one is set. It opens the metrics and nothing else. */
@Singleton
final class MetricsToken {
    private static final int MIN_LENGTH = 16;

    private final Optional<byte[]> token;

    MetricsToken(@ConfigProperty(name = "landledger.metrics-token") Optional<String> token) {
        if (token.filter(text -> text.length() < MIN_LENGTH).isPresent()) {
            throw new IllegalStateException("Set LANDLEDGER_METRICS_TOKEN to a secret of at least " + MIN_LENGTH
                    + " characters, or leave it unset.");
        }
        this.token = token.map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    boolean matches(String offered) {
        return token.filter(own -> MessageDigest.isEqual(offered.getBytes(StandardCharsets.UTF_8), own))
                .isPresent();
    }
}
