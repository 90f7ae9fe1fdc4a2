package org.landledger.platform.http;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;

/** Ends an answer that has begun, so that the caller cannot take it for whole. */
public final class Answers {
    private Answers() {}

    /** Over HTTP/1 a reset calls no handler, so Quarkus would count the request as open, and wait for it at a stop. */
    public static void cutShort(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset();
        } else if (!request.response().ended()) {
            request.connection().close();
        }
    }
}
