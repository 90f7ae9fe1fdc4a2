package org.landledger.platform.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import org.eclipse.microprofile.config.Config;

/** Says why a body of a stated length is too large. Quarkus would give no reason, and hang up in mid-upload. */
@Singleton
final class SizeLimit {
    private final EarlyRefusal refusal;
    private final long mostBytes;

    SizeLimit(EarlyRefusal refusal, Config config) {
        this.refusal = refusal;
        this.mostBytes = config.getOptionalValue("quarkus.http.limits.max-body-size", MemorySize.class)
                .map(MemorySize::asLongValue)
                .orElse(Long.MAX_VALUE);
    }

    void register(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(this::check);
    }

    private void check(RoutingContext context) {
        String stated = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        long bytes = stated == null ? 0 : Long.parseLong(stated);
        if (bytes <= mostBytes) {
            context.next();
            return;
        }
        String detail = String.format(
                Locale.ROOT,
                "The body has %,d bytes, and this address takes at most %,d. Send less at a time.",
                bytes,
                mostBytes);
        refusal.send(context, Problem.of(413, detail));
    }
}
