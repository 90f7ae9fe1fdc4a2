package org.landledger.reporting.gateway;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.landledger.workspace.Workspace;

/** Serves the workspace, which calls this replica's API as any client would. */
@Singleton
final class Pages {
    private static final Set<String> EVERY_ADDRESS = Set.of("0.0.0.0", "::");

    void register(@Observes Router router, Vertx vertx, Config config) {
        String host = config.getValue("quarkus.http.host", String.class);
        URI api = URI.create("http://%s:%s"
                .formatted(
                        EVERY_ADDRESS.contains(host) ? "127.0.0.1" : host,
                        config.getValue("quarkus.http.port", String.class)));
        String secret = config.getValue("landledger.admin-token", String.class);
        Workspace.mount(
                vertx, router, new Workspace.Host(api, secret, name -> config.getOptionalValue(name, String.class)));
    }
}
