package org.landledger.reporting.services;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.landledger.events.Service;
import org.landledger.platform.metrics.Sample;

/** Gauges of each service's consumers. They are reported from here, so that they go on when that service is down. */
@Singleton
final class ConsumerMetrics {
    void register(@Observes StartupEvent event, ConsumerGroups groups, MeterRegistry registry) {
        Sample<List<ServiceState>> states = new Sample<>(() -> {
            List<ServiceState> all = new ArrayList<>();
            for (Service service : Service.values()) {
                all.add(groups.stateOf(service));
            }
            return all;
        });
        for (Service service : Service.values()) {
            states.gauge(
                            "landledger.consumer.lag.messages",
                            all -> of(service, all).waiting())
                    .description("Records in Kafka that a service has not yet dealt with")
                    .tag("consumer", service.id())
                    .register(registry);
            states.gauge("landledger.consumer.replicas", all -> of(service, all).replicas())
                    .description("Replicas that are reading a service's inbox")
                    .tag("consumer", service.id())
                    .register(registry);
        }
    }

    private static ServiceState of(Service service, List<ServiceState> all) {
        return all.stream()
                .filter(state -> state.service() == service)
                .findFirst()
                .orElseThrow();
    }
}
