package org.landledger.platform.signin;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.landledger.platform.http.EarlyRefusal;
import org.landledger.platform.http.Problem;
import org.landledger.platform.http.Problems;
import org.landledger.platform.identity.Caller;
import org.landledger.platform.identity.Callers;

/** Refuses every request without a valid token, before its body is read. Only the health probes are open. */
@Singleton
final class TokenCheck {
    private static final int BEFORE_ANY_ROUTE = 1000;
    private static final String SCHEME = "Bearer ";
    private static final Set<String> OPEN =
            Set.of("/q/health", "/q/health/live", "/q/health/ready", "/q/health/started");
    private static final String METRICS = "/q/metrics";
    private static final Problem NO_VALID_TOKEN =
            Problem.of(401, "Send a valid token, in the header Authorization: Bearer TOKEN.");

    private final AdminToken admin;
    private final MetricsToken monitor;
    private final Passes passes;
    private final EarlyRefusal refusal;

    TokenCheck(AdminToken admin, MetricsToken monitor, Passes passes, EarlyRefusal refusal) {
        this.admin = admin;
        this.monitor = monitor;
        this.passes = passes;
        this.refusal = refusal;
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, BEFORE_ANY_ROUTE);
    }

    private void check(RoutingContext context) {
        String token = tokenIn(context.request().getHeader(HttpHeaders.AUTHORIZATION));
        String path = context.request().path();
        if (OPEN.contains(path) || (METRICS.equals(path) && monitor.matches(token))) {
            context.next();
        } else if (admin.matches(token)) {
            Callers.admit(context, Caller.OPERATOR);
            context.next();
        } else if (passes.mayKnow(token) && !context.normalizedPath().startsWith(METRICS)) {
            context.vertx()
                    .executeBlocking(() -> passes.admit(token), false)
                    .onSuccess(found -> found.ifPresentOrElse(
                            pass -> admit(context, token, pass), () -> refuse(context, NO_VALID_TOKEN)))
                    .onFailure(cause -> refuse(context, Problems.problemOf(cause)));
        } else {
            refuse(context, NO_VALID_TOKEN);
        }
    }

    private void admit(RoutingContext context, String token, Pass pass) {
        Callers.admit(context, pass.caller());
        new OpenRequest(context.vertx(), context.request(), passes, token, pass).watch();
        context.next();
    }

    private void refuse(RoutingContext context, Problem problem) {
        if (problem.status() == NO_VALID_TOKEN.status()) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
        }
        refusal.send(context, problem);
    }

    private static String tokenIn(@Nullable String header) {
        return header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? header.substring(SCHEME.length())
                : "";
    }
}
