package org.landledger.reporting.runs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.methods.calculation.Engine;
import org.landledger.platform.database.Database;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.Paging;

/** Finds runs. */
@Singleton
@Transactional
public class Runs {
    /** By the age of the inputs, so that a past revision calculated today does not displace a later one. */
    private static final String NEWEST_FIRST = " order by r.revision desc, r.factorSetRevision desc, r.openedAt desc";

    private static final String OF_INVENTORY = "from RunRow r where r.inventory = ?1";

    private static final String WAS_HEAD =
            " and exists (from RevisionRow v where v.inventory = ?1 and v.number = r.revision and v.hasBeenHead)";

    /** Leaves out the previews of changes to a shared set. */
    private static final String WITH_APPROVED_FACTORS = """
 and (r.factorSetRevision = 0 or exists (
    select 1 from RevisionRow n, FactorSetRow s, FactorRevisionRow f
    where n.inventory = r.inventory and n.number = r.revision and s.name = n.factorSet
      and f.factorSet = s.id and f.number = r.factorSetRevision and f.hasBeenHead = true))
""";

    private final Database database;

    Runs(Database database) {
        this.database = database;
    }

    public Optional<Run> find(UUID id) {
        return RunRow.<RunRow>findByIdOptional(id).map(RunRow::toRun);
    }

    public Page<Run> page(UUID inventory, Paging paging) {
        List<RunRow> rows = RunRow.find(OF_INVENTORY + NEWEST_FIRST, inventory)
                .range(paging.offset(), paging.last())
                .list();
        return paging.page(rows, RunRow.count("inventory", inventory)).map(RunRow::toRun);
    }

    public List<Run> running(UUID inventory) {
        return RunRow.<RunRow>list(OF_INVENTORY + " and r.state = RUNNING" + NEWEST_FIRST, inventory).stream()
                .map(RunRow::toRun)
                .toList();
    }

    /** The run whose figures readers see: the newest complete one of a revision that has been the head. */
    public Optional<Run> current(UUID inventory) {
        return newestComplete(WAS_HEAD, inventory);
    }

    /** The current run among those that were opened before a time. */
    public Optional<Run> currentAt(UUID inventory, Instant time) {
        return newestComplete(WAS_HEAD + " and r.openedAt < ?2", inventory, time);
    }

    public Optional<Run> newestCompleteOf(UUID inventory, int revision) {
        return newestComplete(" and r.revision = ?2", inventory, revision);
    }

    /** The inventories with a run under way, or with none for their head. */
    public List<UUID> unsettledInventories() {
        String sql = """
                select inventory from run where state = 'RUNNING'
                union
                select i.id
                from inventory i
                join revision v on v.inventory = i.id and v.number = i.head
                left join factor_set s on s.name = v.factor_set
                where not exists (
                    select from run r
                    where r.inventory = i.id and r.revision = i.head
                      and r.factor_set_revision = coalesce(v.pinned_set_revision, s.head, 0)
                        and r.engine = ? and r.state not in ('SUPERSEDED', 'CLEARED'))""";
        return database.query(sql, row -> row.getObject(1, UUID.class), Engine.VERSION);
    }

    private static Optional<Run> newestComplete(String condition, Object... parameters) {
        return RunRow.find(
                        OF_INVENTORY + " and r.state = COMPLETE " + WITH_APPROVED_FACTORS + condition + NEWEST_FIRST,
                        parameters)
                .<RunRow>firstResultOptional()
                .map(RunRow::toRun);
    }
}
