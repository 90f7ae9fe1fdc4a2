package org.landledger.platform.signin;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.landledger.platform.http.Answers;

/**
 * Cuts off a request that outlives its token. Revocation ends any request. An event stream also ends when its token
 * expires or cannot be confirmed, while an upload that began in time may finish.
 */
record OpenRequest(Vertx vertx, HttpServerRequest request, Passes passes, String token, Pass pass) {
    /** With {@link Passes#TRUST}, these two add up to the two seconds in which a revocation takes effect. */
    private static final Duration INTERVAL = Duration.ofMillis(500);

    private static final Duration PATIENCE = Duration.ofSeconds(1);

    void watch() {
        vertx.setTimer(INTERVAL.toMillis(), unused -> check());
    }

    private void check() {
        if (isOver()) {
            return;
        }
        if (isEventStream()) {
            vertx.executeBlocking(() -> passes.holds(token, pass), false)
                    .timeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .otherwise(false)
                    .onSuccess(this::cutUnless);
            watch();
        } else {
            vertx.executeBlocking(() -> !passes.isRevoked(token), false)
                    .onSuccess(this::cutUnless)
                    .onComplete(unused -> watch());
        }
    }

    private void cutUnless(boolean holds) {
        if (!holds && !isOver()) {
            Answers.cutShort(request);
        }
    }

    private boolean isOver() {
        return request.response().ended() || request.response().closed();
    }

    private boolean isEventStream() {
        String type = request.response().headers().get(HttpHeaders.CONTENT_TYPE);
        return type != null && type.startsWith(MediaType.SERVER_SENT_EVENTS);
    }
}
