package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.events.Service;

/** The limits on requests, at the public address. */
@ExtendWith(Platform.Shared.class)
class RequestLimitsIT {
    private static final int AT_ONCE = 32;
    private static final int BURST = 1000;

    /** The cheapest answer there is: reporting-service has no such route. */
    private static final String NOTHING = "/nothing";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Platform platform;

    RequestLimitsIT(Platform platform) {
        this.platform = platform;
    }

    @Test
    void aHastyUserIsToldToWaitWhileOthersAreAnswered() {
        String hasty = Tokens.issue(platform, "hasty", "");
        String calm = Tokens.issue(platform, "calm", "");

        HttpResponse<String> refused = Ledger.patiently()
                .pollInterval(Duration.ofMillis(1))
                .until(() -> firstRefusal(hasty, NOTHING), Optional::isPresent)
                .orElseThrow();

        assertThat(refused.headers().firstValue("Retry-After")).hasValue("1");
        assertThat(refused.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(refused.body()).contains("100 requests a second", "1,000");
        assertThat(firstRefusal(calm, "/editions")).isEmpty();
        Ledger.patiently().until(() -> send(request(hasty, "/editions")).join().statusCode() == 200);
    }

    @Test
    void theOperatorHasNoRate() {
        for (int sent = 0; sent < 3 * BURST; sent += AT_ONCE) {
            assertThat(firstRefusal(platform.adminToken(), NOTHING)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /inventories/any/runs, application/json, 65537, '65,536'",
        "PUT, /factor-sets/any/factors, text/csv, 33554433, '33,554,432'"
    })
    void aBodyPastItsLimitIsToldTheLimit(String method, String path, String type, int bytes, String limit) {
        HttpResponse<String> response = send(request(platform.adminToken(), path)
                        .header("Content-Type", type)
                        .method(method, BodyPublishers.ofByteArray(new byte[bytes])))
                .join();

        assertThat(response.statusCode()).isEqualTo(413);
        assertThat(response.body()).contains("at most " + limit);
    }

    @ParameterizedTest
    @CsvSource({"/services, 65536", "/editions, 4096"})
    void aRequestLinePastItsLimitIsRefused(String path, int limit) {
        HttpRequest.Builder request = request(platform.adminToken(), path + "?x=" + "x".repeat(limit));

        assertThat(send(request).join().statusCode()).isEqualTo(414);
    }

    @Test
    void headersPastTheirLimitAreRefused() {
        HttpRequest.Builder request =
                request(platform.adminToken(), "/services").header("X-Note", "x".repeat(20 << 10));

        assertThat(send(request).join().statusCode()).isEqualTo(431);
    }

    private Optional<HttpResponse<String>> firstRefusal(String token, String path) {
        List<CompletableFuture<HttpResponse<String>>> sent =
                Stream.generate(() -> send(request(token, path))).limit(AT_ONCE).toList();
        List<HttpResponse<String>> answers =
                sent.stream().map(CompletableFuture::join).toList();
        return answers.stream().filter(answer -> answer.statusCode() == 429).findFirst();
    }

    private HttpRequest.Builder request(String token, String path) {
        return HttpRequest.newBuilder(platform.address(Service.REPORTING).resolve("/api/v1" + path))
                .header("Authorization", "Bearer " + token);
    }

    private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), BodyHandlers.ofString());
    }
}
