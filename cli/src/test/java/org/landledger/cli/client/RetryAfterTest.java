package org.landledger.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RetryAfterTest {
    private final List<Long> arrivals = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void listen() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void readsBothExamplesOfRfc9110() {
        Instant now = Instant.parse("1999-12-31T23:59:00Z");

        assertThat(RetryAfter.parse("120", now)).hasValue(Duration.ofMinutes(2));
        assertThat(RetryAfter.parse("Fri, 31 Dec 1999 23:59:59 GMT", now)).hasValue(Duration.ofSeconds(59));
        assertThat(RetryAfter.parse("soon", now)).isEmpty();
    }

    @Test
    void aRequestIsSentAgainNoSoonerThanItWasTold() {
        assertThat(refusedOnce("1").get("/x", Integer.class)).isEqualTo(7);

        assertThat(Duration.ofNanos(arrivals.get(1) - arrivals.get(0))).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void aWaitOfAnHourIsReportedInstead() {
        assertThatThrownBy(() -> refusedOnce("3600").get("/x", Integer.class)).hasMessageContaining("429");

        assertThat(arrivals).hasSize(1);
    }

    private Api refusedOnce(String retryAfter) {
        server.createContext("/", exchange -> {
            arrivals.add(System.nanoTime());
            exchange.getResponseHeaders().set("Retry-After", retryAfter);
            exchange.sendResponseHeaders(arrivals.size() == 1 ? 429 : 200, 0);
            exchange.getResponseBody().write('7');
            exchange.close();
        });
        return new Api(URI.create("http://127.0.0.1:" + server.getAddress().getPort()), "token");
    }
}
