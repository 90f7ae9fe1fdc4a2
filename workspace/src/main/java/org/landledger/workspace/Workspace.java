package org.landledger.workspace;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.landledger.workspace.openid.ClientSettings;
import org.landledger.workspace.openid.Provider;
import org.landledger.workspace.session.Seal;
import org.landledger.workspace.session.Sessions;
import org.landledger.workspace.web.Routes;

/** The pages, at every path that is not the API's or a probe's. */
public final class Workspace {
    /** Ahead of the check of bearer tokens, since a browser has a session instead. */
    private static final int ROUTE_ORDER = -2000;

    private Workspace() {}

    /**
     * What the pages need from the service that holds them.
     *
     * @param api where the public API listens
     * @param secret seals cookies, and so is the same at every replica
     * @param property reads a setting, such as {@code landledger.oidc.issuer}
     */
    public record Host(URI api, String secret, Function<String, Optional<String>> property) {}

    public static void mount(Vertx vertx, Router router, Host host) {
        Clock clock = Clock.systemUTC();
        Optional<Provider> provider = ClientSettings.from(host.property()).map(client -> new Provider(client, clock));
        Sessions sessions = new Sessions(new Seal(host.secret()), clock, provider);
        Routes routes = new Routes(vertx, host.api(), sessions);
        Sections.all(host, sessions).forEach(section -> section.addTo(routes));
        Router pages = routes.finish();
        router.route().order(ROUTE_ORDER).handler(context -> {
            String path = context.normalizedPath();
            if (path.startsWith("/api/") || path.startsWith("/q/")) {
                context.next();
            } else {
                pages.handle(context.request());
            }
        });
    }
}
