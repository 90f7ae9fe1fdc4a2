package org.landledger.reporting;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Stands behind the gateway. It answers with the size of the body, and hangs up on a path that ends in "silent". */
public class OwnerStub implements QuarkusTestResourceLifecycleManager {
    private HttpServer server;

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", OwnerStub::answer);
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        return Map.of(
                "landledger.activity-url",
                address,
                "landledger.factor-url",
                address,
                "landledger.soil-carbon-url",
                address,
                "landledger.biomass-fire-url",
                address);
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            if (path.endsWith("silent")) {
                return;
            }
            String body = path.endsWith("service-description")
                    ? "{\"paths\": {\"/api/v1/inventories\": {}, \"/api/v1/editions\": {}}}"
                    : exchange.getRequestBody().readAllBytes().length + " bytes";
            exchange.sendResponseHeaders(200, body.length());
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        }
    }
}
