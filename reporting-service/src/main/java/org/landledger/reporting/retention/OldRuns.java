package org.landledger.reporting.retention;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.landledger.platform.database.Database;
import org.landledger.reporting.inputs.KnownInputs;
import org.landledger.reporting.runs.Runs;

/** Finds the runs that are old, and that nothing else keeps. */
@Singleton
final class OldRuns {
    /** A cleared run is found again if an analysis of it was opened at that very moment. */
    private static final String OLD = """
            select r.id
            from run r
            join inventory i on i.id = r.inventory
            join revision v on v.inventory = r.inventory and v.number = r.revision
            left join factor_set s on s.name = v.factor_set
            where r.inventory = ? and r.opened_at < ? and r.state <> 'RUNNING'
              and (r.state <> 'CLEARED' or exists (select from analysis a where a.run = r.id))
              and not exists (select from analysis a where a.run = r.id and (a.state = 'RUNNING' or a.changed_at >= ?))
              and not exists (
                  select from previewed_proposal p
                  where p.is_open
                    and ((p.ledger = r.inventory and p.revision = r.revision)
                      or (p.ledger = s.id and p.revision = r.factor_set_revision and r.revision = i.head)))
              and r.id not in (
                  select (e.payload::json ->> 'run')::uuid
                  from submission sealed
                  join log_entry e on e.source = 'reporting-service' and e.position = sealed.position
                  where sealed.inventory = ?)
            order by r.opened_at""";

    private final Database database;
    private final KnownInputs known;
    private final Runs runs;

    OldRuns(Database database, KnownInputs known, Runs runs) {
        this.database = database;
        this.known = known;
        this.runs = runs;
    }

    List<UUID> inventories() {
        return database.query("select id from inventory", row -> row.getObject(1, UUID.class));
    }

    /** Oldest first. The result that readers saw at the limit stays, however long before that it was opened. */
    List<UUID> openedBefore(Instant limit, UUID inventory) {
        Object time = limit.atOffset(ZoneOffset.UTC);
        List<UUID> old = new ArrayList<>(
                database.query(OLD, row -> row.getObject(1, UUID.class), inventory, time, time, inventory));
        known.head(inventory).ifPresent(head -> old.remove(head.id()));
        runs.current(inventory).ifPresent(run -> old.remove(run.id()));
        runs.currentAt(inventory, limit).ifPresent(run -> old.remove(run.id()));
        return old;
    }
}
