package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** One caller's way to the API, which gives up on a request after five seconds. */
final class Api {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI address;
    private final String token;

    /** @param status 0 if no whole answer came */
    record Reply(int status, String body) {
        boolean isSuccess() {
            return status / 100 == 2;
        }

        /** Whether the API tells the caller to send the request again. */
        boolean isPassing() {
            return status == 0 || status == 429 || status == 503;
        }

        JsonNode json() {
            try {
                return JSON.readTree(body);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    Api(URI address, String token) {
        this.address = address;
        this.token = token;
    }

    boolean isReady() {
        return send(HttpRequest.newBuilder(address.resolve("/q/health/ready"))).isSuccess();
    }

    Reply get(String path) {
        return send(request(path));
    }

    Reply send(String method, String path, String key, Map<String, ?> body) {
        byte[] json = JSON.valueToTree(body).toString().getBytes(StandardCharsets.UTF_8);
        return send(method, path, key, "application/json", json);
    }

    Reply send(String method, String path, String key, String type, byte[] body) {
        HttpRequest.Builder request =
                request(path).header("Content-Type", type).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        return send(key.isEmpty() ? request : request.header("Idempotency-Key", key));
    }

    /** Repeats a request for as long as it is turned away, up to two minutes. It must then succeed. */
    static Reply insist(Supplier<Reply> request) {
        Reply reply = await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .until(request::get, one -> !one.isPassing());
        assertThat(reply.isSuccess()).as("%s", reply).isTrue();
        return reply;
    }

    JsonNode read(String path) {
        return insist(() -> get(path)).json();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve("/api/v1" + path)).header("Authorization", "Bearer " + token);
    }

    private Reply send(HttpRequest.Builder request) {
        // The request's own timeout closes the connection, but does not cover a body that stops halfway.
        return http.sendAsync(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString())
                .orTimeout(2 * PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .thenApply(response -> new Reply(response.statusCode(), response.body()))
                .exceptionally(failure -> new Reply(0, failure.toString()))
                .join();
    }
}
