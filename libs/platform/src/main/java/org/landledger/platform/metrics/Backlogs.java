package org.landledger.platform.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.platform.database.Database;

/** Gauges of what waits in the service's database. All its replicas report the same. */
@Singleton
final class Backlogs {
    private static final String SQL = """
            select
                (select count(*) from set_aside),
                (select coalesce(max(position), 0) from log_entry where source = ?),
                (select coalesce(max(position), 0) from log_entry where source = ?),
                (select count(*) from log_entry where source = ? and position > (select published from relay))""";

    private record Counts(long setAside, long activityEnd, long factorEnd, long unpublished) {}

    void register(@Observes StartupEvent event, Service self, Database database, MeterRegistry registry) {
        boolean publishes = Topic.log(self).isPresent();
        Sample<Counts> counts = new Sample<>(() -> database.query(
                        SQL,
                        row -> new Counts(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)),
                        Service.ACTIVITY.id(),
                        Service.FACTOR.id(),
                        publishes ? self.id() : "")
                .get(0));
        counts.gauge("landledger.set.aside.messages", Counts::setAside)
                .description("Messages and log entries that wait for an operator")
                .register(registry);
        if (publishes) {
            counts.gauge("landledger.log.unpublished.entries", Counts::unpublished)
                    .description("Entries of the own log that Kafka has not acknowledged")
                    .register(registry);
        }
        if (publishes || self == Service.REPORTING) {
            Map.<Service, ToDoubleFunction<Counts>>of(
                            Service.ACTIVITY, Counts::activityEnd, Service.FACTOR, Counts::factorEnd)
                    .forEach((source, end) -> counts.gauge("landledger.log.position", end)
                            .description("The last position of a log, or of this service's copy")
                            .tag("source", source.id())
                            .register(registry));
        }
    }
}
