package org.landledger.platform.health;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;

/** Judges the Kafka consumers by their own counters, which are read without asking the broker. */
@Singleton
final class ConsumerProbes {
    private final KafkaClientService clients;
    private final Duration stallLimit;

    ConsumerProbes(KafkaClientService clients, @ConfigProperty(name = "landledger.stall-limit") Duration stallLimit) {
        this.clients = clients;
        this.stallLimit = stallLimit;
    }

    /** A consumer polls even while the broker is away or its handler is busy. A closed one has no counters. */
    @Produces
    @Liveness
    HealthCheck polling() {
        return () -> judge(
                "consumers",
                "has stopped",
                channel -> counter(channel, "last-poll-seconds-ago").stream()
                        .anyMatch(seconds -> seconds <= stallLimit.toSeconds()));
    }

    /** One answer is enough: without Kafka a service still serves much, and no other replica could do better. */
    @Produces
    @Readiness
    HealthCheck connected() {
        return () -> judge(
                "kafka",
                "has not reached Kafka yet",
                channel -> counter(channel, "response-total").orElse(0) > 0);
    }

    private HealthCheckResponse judge(String name, String complaint, Predicate<String> isWell) {
        List<String> unwell =
                clients.getConsumerChannels().stream().filter(isWell.negate()).toList();
        HealthCheckResponseBuilder response = HealthCheckResponse.named(name).status(unwell.isEmpty());
        unwell.forEach(channel -> response.withData(channel, complaint));
        return response.build();
    }

    private OptionalDouble counter(String channel, String name) {
        Consumer<?, ?> consumer = clients.getConsumer(channel).unwrap();
        return consumer == null
                ? OptionalDouble.empty()
                : consumer.metrics().values().stream()
                        .filter(metric -> metric.metricName().group().equals("consumer-metrics")
                                && metric.metricName().name().equals(name))
                        .mapToDouble(metric -> ((Number) metric.metricValue()).doubleValue())
                        .findAny();
    }
}
