package org.landledger.platform.log;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;

/** A read model with one row for each time that an entry was applied. */
@Entity
public class Applied extends PanacheEntityBase {
    /** Streams whose next entry fails, after its row has been written. */
    static final Set<UUID> FAILING_ONCE = ConcurrentHashMap.newKeySet();

    /** What is thrown at every attempt to apply an entry, by its hash. */
    static final Map<String, RuntimeException> FAILING = new ConcurrentHashMap<>();

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public UUID stream;
    public long position;

    static List<Long> positions(UUID stream) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Applied.<Applied>list("stream = ?1 order by id", stream).stream()
                        .map(row -> row.position)
                        .toList());
    }

    record Recorder(Service source) implements Projection {
        @Override
        public List<String> tables() {
            return List.of("applied");
        }

        @Override
        public void apply(LogEntry entry) {
            Applied row = new Applied();
            row.stream = entry.stream();
            row.position = entry.position();
            row.persistAndFlush();
            RuntimeException failure = FAILING.get(entry.hash());
            if (failure != null) {
                throw failure;
            }
            if (FAILING_ONCE.remove(entry.stream())) {
                throw new IllegalStateException("This failure is staged by a test.");
            }
        }
    }

    @Singleton
    static class Recorders {
        @Produces
        Projection own() {
            return new Recorder(Service.ACTIVITY);
        }

        @Produces
        Projection followed() {
            return new Recorder(Service.FACTOR);
        }
    }
}
