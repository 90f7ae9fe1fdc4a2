package org.landledger.jobs;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.blocks.HeldBlocks;
import org.landledger.platform.database.Database;
import org.landledger.platform.retention.Cleared;
import org.landledger.platform.retention.Holder;
import org.landledger.platform.retention.RetentionPolicy;
import org.landledger.revisions.block.Block;

/** Outcomes by input hash, shared by the calculator's replicas, so that a job that comes twice is worked once. */
@Singleton
class FinishedJobs implements PanacheRepositoryBase<FinishedJob, String>, Holder {
    private final Database database;
    private final BlockStore store;

    FinishedJobs(Database database, BlockStore store) {
        this.database = database;
        this.store = store;
    }

    @Transactional
    Optional<String> outcomeOf(String inputHash) {
        String sql = "update finished_job set used_at = now() where input_hash = ? returning 1";
        boolean isKnown = !database.query(sql, row -> true, inputHash).isEmpty();
        return isKnown ? findByIdOptional(inputHash).map(job -> job.outcome) : Optional.empty();
    }

    /** Inserts in the order of the input hashes, so that two replicas with the same jobs cannot deadlock. */
    @Transactional
    void remember(SortedMap<String, String> outcomes, Collection<Block> blocks) {
        store.write(blocks);
        database.updateEach(
                "insert into finished_job (input_hash, outcome) values (?, ?) on conflict do nothing",
                outcomes.entrySet().stream()
                        .map(job -> List.of(job.getKey(), job.getValue()))
                        .toList());
    }

    @Override
    public Cleared clear(RetentionPolicy policy) {
        String sql = """
                with gone as (delete from finished_job where used_at < now() - ? * interval '24 hours' returning 1)
                select count(*) from gone""";
        return Cleared.ofRunsAndJobs(0, database.number(sql, policy.cacheDays()));
    }

    @Override
    public void hold(HeldBlocks held) {
        database.query("select outcome from finished_job", row -> row.getString(1))
                .forEach(outcome -> held.asFarAsStored(() -> held.blob(outcome)));
    }
}
