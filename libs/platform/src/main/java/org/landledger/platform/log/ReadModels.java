package org.landledger.platform.log;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.messaging.Causes;
import org.landledger.platform.messaging.Outages;

/** Makes the service's read models anew from the logs that it holds. */
@Singleton
public final class ReadModels {
    private final Database database;
    private final Entries entries;
    private final Chains chains;
    private final Projections projections;

    ReadModels(Database database, Entries entries, Chains chains, Projections projections) {
        this.database = database;
        this.entries = entries;
        this.chains = chains;
        this.projections = projections;
    }

    /**
     * What a rebuild did.
     *
     * @param entries how many were applied
     */
    public record Rebuilt(List<String> tables, long entries) {}

    /** One transaction, so readers see the old rows until it commits, and a failure leaves them. Writers wait. */
    public Rebuilt rebuild() {
        return QuarkusTransaction.joiningExisting().call(() -> {
            Arrays.stream(Service.values()).forEach(entries::lockEnd);
            chains.audit().forEach(ReadModels::requireSound);
            List<String> tables = projections.tables();
            empty(tables);
            return new Rebuilt(
                    tables,
                    Arrays.stream(Service.values()).mapToLong(this::replay).sum());
        });
    }

    private static void requireSound(LogAudit log) {
        LogAudit.Alteration altered = log.firstAltered();
        if (altered != null) {
            throw new RebuildException(
                    "Nothing was rebuilt, because entry %d of the log of %s is altered. %s Restore a backup."
                            .formatted(altered.position(), log.log().id(), altered.cause()));
        }
    }

    /** In one statement, after which foreign keys are checked. A truncation would lock readers out. */
    private void empty(List<String> tables) {
        database.number(tables.stream()
                .map(table -> "emptied_%1$s as (delete from %1$s)".formatted(table))
                .collect(Collectors.joining(", ", "with ", " select 0")));
    }

    private long replay(Service source) {
        List<Projection> readers = projections.of(source);
        Set<Long> skipped = entries.skipped(source);
        long applied = 0;
        for (Iterator<LogEntry> log = entries.all(source); log.hasNext(); ) {
            LogEntry entry = log.next();
            if (!skipped.contains(entry.position())) {
                apply(entry, readers);
                applied++;
            }
        }
        return applied;
    }

    private static void apply(LogEntry entry, List<Projection> readers) {
        try {
            readers.forEach(projection -> projection.apply(entry));
            // A projection expects what a transaction of its own gives it: all written, and nothing remembered.
            Panache.getEntityManager().flush();
            Panache.getEntityManager().clear();
        } catch (RuntimeException e) {
            if (Outages.explain(e)) {
                throw e;
            }
            throw new RebuildException("Nothing was rebuilt, because entry %d of the log of %s cannot be applied: %s"
                    .formatted(entry.position(), entry.source().id(), Causes.of(e)));
        }
    }
}
