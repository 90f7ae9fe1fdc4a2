package org.landledger.platform.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.platform.database.Database;

/** It has an application of its own, since a consumer that was closed stays so. */
@QuarkusTest
@TestProfile(ProbesTest.Impatient.class)
class ProbesTest {
    public static class Impatient implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("landledger.stall-limit", "3s");
        }
    }

    @Inject
    Database database;

    @Inject
    KafkaClientService clients;

    @Test
    void livenessFailsWhileTheRelayIsStuckAndOnceAConsumerHasStopped() {
        awaitProbe("ready", 200, "kafka");
        awaitProbe("live", 200, "progress");

        QuarkusTransaction.requiringNew().run(() -> {
            database.update("lock table relay");
            awaitProbe("live", 503, "\"relay\"");
        });
        awaitProbe("live", 200, "progress");

        clients.getConsumer("transfers")
                .runOnPollingThread(consumer -> {
                    consumer.close();
                })
                .await()
                .atMost(Duration.ofMinutes(1));
        awaitProbe("live", 503, "has stopped");
    }

    private static void awaitProbe(String probe, int status, String text) {
        await().atMost(Duration.ofMinutes(1)).pollInSameThread().untilAsserted(() -> {
            Response answer = RestAssured.get("/q/health/" + probe);
            assertThat(answer.asString()).contains(text);
            assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        });
    }
}
