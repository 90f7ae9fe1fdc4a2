package org.landledger.platform.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Times each request until its answer begins. Every series exists from the start, so that its first count is a rise. */
@Singleton
final class Requests {
    private static final int BEFORE_THE_TOKEN_CHECK = 3000;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final List<String> STATUSES = List.of("2xx", "3xx", "4xx", "429", "5xx");

    private enum Kind {
        READ,
        WRITE,
        /** A long poll, which is slow by design. */
        WAIT,
        PAGE
    }

    private record Series(Kind kind, String status) {}

    private final Map<Series, Timer> timers = new ConcurrentHashMap<>();

    void register(@Observes Filters filters) {
        filters.register(this::time, BEFORE_THE_TOKEN_CHECK);
    }

    void start(@Observes StartupEvent event, MeterRegistry registry) {
        for (Kind kind : Kind.values()) {
            for (String status : STATUSES) {
                timers.put(
                        new Series(kind, status),
                        Histograms.ofRequests("landledger.http")
                                .description("Time until the answer to a request begins")
                                .tags("kind", kind.name().toLowerCase(Locale.ROOT), "status", status)
                                .register(registry));
            }
        }
    }

    private void time(RoutingContext context) {
        String path = Objects.requireNonNullElse(context.request().path(), "");
        if (!path.startsWith("/q/")) {
            Kind kind = path.startsWith("/api/") ? kindOfCall(context.request()) : Kind.PAGE;
            long begun = System.nanoTime();
            context.addHeadersEndHandler(
                    unused -> record(kind, context.response().getStatusCode(), begun));
        }
        context.next();
    }

    private void record(Kind kind, int status, long begun) {
        Timer timer = timers.get(new Series(kind, status == TOO_MANY_REQUESTS ? "429" : status / 100 + "xx"));
        if (timer != null) {
            timer.record(System.nanoTime() - begun, TimeUnit.NANOSECONDS);
        }
    }

    /** The query is not decoded, since that throws on a malformed one. */
    private static Kind kindOfCall(HttpServerRequest request) {
        if (("&" + request.query()).contains("&wait=")) {
            return Kind.WAIT;
        }
        return request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD)
                ? Kind.READ
                : Kind.WRITE;
    }
}
