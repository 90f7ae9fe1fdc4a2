package org.landledger.reporting.limits;

import io.github.bucket4j.TimeMeter;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.landledger.platform.http.EarlyRefusal;
import org.landledger.platform.http.Problem;
import org.landledger.platform.identity.Caller;
import org.landledger.platform.identity.Callers;

/** Keeps one caller from crowding out the others. The operator is not limited, so that nothing slows a recovery. */
@Singleton
final class RateLimit {
    /** Below the priority of the token check, so that the caller is known, and ahead of the gateway. */
    private static final int AFTER_THE_TOKEN_CHECK = 900;

    private static final int HIGHEST_RATE = 1_000_000;

    /** The rate is at least one a second, so this is always long enough. */
    private static final String SECONDS_TO_WAIT = "1";

    private final Allowances allowances;
    private final EarlyRefusal refusal;
    private final Problem tooMany;

    RateLimit(
            EarlyRefusal refusal,
            @ConfigProperty(name = "landledger.requests-per-second", defaultValue = "100") String rate) {
        if (!rate.matches("[1-9]\\d{0,6}") || Integer.parseInt(rate) > HIGHEST_RATE) {
            throw new IllegalStateException(
                    "LANDLEDGER_REQUESTS_PER_SECOND must be a whole number from 1 to " + HIGHEST_RATE + ".");
        }
        int perSecond = Integer.parseInt(rate);
        this.refusal = refusal;
        this.allowances = new Allowances(perSecond, TimeMeter.SYSTEM_NANOTIME);
        this.tooMany = Problem.of(
                429,
                String.format(
                        Locale.ROOT,
                        "Each user may send %,d requests a second, after a burst of %,d."
                                + " Wait a second, and send the request again.",
                        perSecond,
                        perSecond * Allowances.BURST_SECONDS));
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, AFTER_THE_TOKEN_CHECK);
    }

    private void check(RoutingContext context) {
        if (!context.normalizedPath().startsWith("/api/") || admits(Callers.of(context))) {
            context.next();
        } else {
            context.response().putHeader(HttpHeaders.RETRY_AFTER, SECONDS_TO_WAIT);
            refusal.send(context, tooMany);
        }
    }

    private boolean admits(Caller caller) {
        return caller.isOperator() || allowances.admit(caller.name());
    }
}
