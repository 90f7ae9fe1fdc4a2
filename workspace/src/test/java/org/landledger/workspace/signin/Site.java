package org.landledger.workspace.signin;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.landledger.workspace.openid.ClientSettings;
import org.landledger.workspace.openid.Provider;
import org.landledger.workspace.session.Seal;
import org.landledger.workspace.session.Sessions;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Routes;

/** The sign-in pages on loopback, with a clock that tests move, an API that only knows tokens, and a provider. */
final class Site implements AutoCloseable {
    /** The caller of each valid token. */
    final Map<String, String> callers = new ConcurrentHashMap<>(Map.of("secret-of-mapper", "mapper"));

    final CodeProvider provider = new CodeProvider(callers);
    final URI address;
    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private volatile Instant now = Instant.parse("2030-04-15T09:00:00Z");

    Site() {
        Router others = Router.router(vertx);
        others.get("/api/v1/status").handler(this::status);
        provider.addTo(others);
        URI api = serve(others);

        InstantSource clock = () -> now;
        ClientSettings client =
                new ClientSettings(api.toString(), "pages", Optional.empty(), "openid", Optional.empty());
        Sessions sessions = new Sessions(
                new Seal("a secret of the tests"),
                clock.withZone(ZoneOffset.UTC),
                Optional.of(new Provider(client, clock)));
        Routes routes = new Routes(vertx, api, sessions);
        new SignIn(sessions).addTo(routes);
        routes.get("/whoami", visit -> {
            byte[] text = (visit.me().caller() + " " + visit.csrf()).getBytes(StandardCharsets.UTF_8);
            return new Download("whoami.txt", "text/plain", out -> out.write(text));
        });
        address = serve(routes.finish());
    }

    void pass(Duration time) {
        now = now.plus(time);
    }

    @Override
    public void close() {
        await(vertx.close());
    }

    private void status(RoutingContext context) {
        String caller = callers.get(context.request().getHeader("Authorization").substring("Bearer ".length()));
        if (caller == null) {
            context.response().setStatusCode(401).end("{}");
        } else {
            context.json(JsonObject.of("caller", caller, "agency", "", "engine", "1"));
        }
    }

    private URI serve(Router router) {
        return URI.create("http://127.0.0.1:"
                + await(vertx.createHttpServer().requestHandler(router).listen(0, "127.0.0.1"))
                        .actualPort());
    }

    private static <T> T await(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
