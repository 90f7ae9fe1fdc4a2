package org.landledger.workspace.web;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.session.Session;

/** Passes an inventory's stream of run events on to an open page. A stream holds no thread. */
final class RunEvents implements Handler<RoutingContext> {
    private static final int OPEN_PAGES = 2000;

    private final HttpClient client;
    private final URI api;
    private final Function<RoutingContext, Optional<Session>> sessions;

    RunEvents(Vertx vertx, URI api, Function<RoutingContext, Optional<Session>> sessions) {
        this.client = vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(OPEN_PAGES));
        this.api = api;
        this.sessions = sessions;
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerResponse page = context.response();
        Optional<Session> session = sessions.apply(context);
        if (session.isEmpty()) {
            page.setStatusCode(401).end();
            return;
        }
        client.request(new RequestOptions()
                        .setAbsoluteURI(
                                api + Api.ROOT + Link.to("inventories", context.pathParam("name"), "runs", "events"))
                        .putHeader(
                                HttpHeaders.AUTHORIZATION,
                                "Bearer " + session.get().token()))
                .compose(request -> {
                    page.closeHandler(closed -> request.reset());
                    return request.send().compose(events -> pass(events, page));
                })
                .onFailure(cause -> Responder.cutShort(context.request()));
    }

    private static Future<Void> pass(HttpClientResponse events, HttpServerResponse page) {
        return events.pipeTo(page.setStatusCode(events.statusCode())
                .setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/event-stream")
                .putHeader("X-Accel-Buffering", "no"));
    }
}
