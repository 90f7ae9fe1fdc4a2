package org.landledger.reporting.gateway;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.streams.Pipe;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.landledger.events.Service;

/** A service behind the gateway. Bodies pass in both directions at the pace of their reader, and are never held. */
record Upstream(Service service, URI address, HttpClient client) {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(30);

    /** Those of one connection (RFC 9110, 7.6.1), and two that the gateway answers or sets itself. */
    private static final Set<String> NOT_FORWARDED = Set.of(
            "connection",
            "keep-alive",
            "proxy-authorization",
            "proxy-connection",
            "te",
            "trailer",
            "transfer-encoding",
            "upgrade",
            "http2-settings",
            "expect",
            "host");

    /** Passes a request on and its answer back. Fails if either is cut short, and then never ends it as if whole. */
    Future<Void> forward(HttpServerRequest request, String path) {
        Pipe<Buffer> body = request.pipe().endOnFailure(false);
        String target = request.query() == null ? path : path + "?" + request.query();
        return open(request.method(), target)
                .onFailure(unused -> body.close())
                .compose(onward -> send(request, body, onward).recover(cause -> askAgain(request, target, cause)))
                .compose(answer -> relay(answer, request.response()));
    }

    /** The body of a small document. */
    Future<Buffer> fetch(String path, String authorization) {
        return open(HttpMethod.GET, path)
                .compose(request -> request.putHeader(HttpHeaders.AUTHORIZATION, authorization)
                        .idleTimeout(CONNECT_LIMIT.toMillis())
                        .send()
                        .compose(answer -> answer.statusCode() == 200
                                ? answer.body()
                                : Future.failedFuture("it answered with status " + answer.statusCode())));
    }

    /** A replica that stops closes its idle connections, perhaps just as one is used. Only a read is safe to repeat. */
    private Future<HttpClientResponse> askAgain(HttpServerRequest request, String target, Throwable cause) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        boolean hasBody = (length != null && !length.equals("0")) || hasBodyOfUnknownLength(request);
        if (!request.method().equals(HttpMethod.GET)
                || hasBody
                || request.response().closed()) {
            return Future.failedFuture(cause);
        }
        return open(HttpMethod.GET, target).compose(onward -> {
            copy(request.headers(), onward.headers());
            return onward.send();
        });
    }

    private Future<HttpClientRequest> open(HttpMethod method, String target) {
        return client.request(new RequestOptions()
                .setAbsoluteURI(address.toString())
                .setURI(target)
                .setMethod(method)
                .setConnectTimeout(CONNECT_LIMIT.toMillis()));
    }

    private static Future<HttpClientResponse> send(
            HttpServerRequest request, Pipe<Buffer> body, HttpClientRequest onward) {
        copy(request.headers(), onward.headers());
        onward.setChunked(hasBodyOfUnknownLength(request));
        body.to(onward).onFailure(cause -> onward.reset(0, cause));
        return onward.response();
    }

    private static boolean hasBodyOfUnknownLength(HttpServerRequest request) {
        if (request.version() != HttpVersion.HTTP_2) {
            return request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
        }
        return !request.headers().contains(HttpHeaders.CONTENT_LENGTH)
                && !Set.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.method());
    }

    private static Future<Void> relay(HttpClientResponse answer, HttpServerResponse response) {
        response.setStatusCode(answer.statusCode());
        copy(answer.headers(), response.headers());
        response.setChunked(answer.headers().contains(HttpHeaders.TRANSFER_ENCODING));
        // If the caller hangs up, the rest is dropped as it comes. A reset would close the connection, which may
        // be back in the pool and carrying another caller's request.
        return answer.pipe().endOnFailure(false).to(response).onFailure(cause -> answer.resume());
    }

    private static void copy(MultiMap from, MultiMap to) {
        for (String name : from.names()) {
            if (!name.startsWith(":") && !NOT_FORWARDED.contains(name.toLowerCase(Locale.ROOT))) {
                to.set(name, from.getAll(name));
            }
        }
    }
}
