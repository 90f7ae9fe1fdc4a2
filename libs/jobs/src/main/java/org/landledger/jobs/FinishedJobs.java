package org.landledger.jobs;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.Optional;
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
        database.update("update finished_job set used_at = now() where input_hash = ?", inputHash);
        return findByIdOptional(inputHash).map(job -> job.outcome);
    }

    @Transactional
    void remember(String inputHash, String outcome, Collection<Block> blocks) {
        store.write(blocks);
        database.lock("job " + inputHash);
        if (findByIdOptional(inputHash).isEmpty()) {
            persist(new FinishedJob(inputHash, outcome));
        }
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
