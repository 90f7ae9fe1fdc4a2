package org.landledger.reporting.retention;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.landledger.platform.blocks.HeldBlocks;
import org.landledger.platform.database.Database;

/** A job stays for as long as the plan of some run has it. */
@Singleton
final class PlannedJobs {
    private static final String UNPLANNED = "(select input_hash from job except select unnest(jobs) from run_plan)";

    private final Database database;

    PlannedJobs(Database database) {
        this.database = database;
    }

    void forgetPlan(UUID run) {
        database.update("delete from run_plan where run = ?", run);
    }

    /** A run that is being opened has its jobs locked, and the second statement sees one that has just been opened. */
    long forgetUnplanned() {
        database.update("delete from shipped_block s where not exists (select from block where hash = s.hash)");
        return QuarkusTransaction.requiringNew().call(() -> {
            List<String> locked = database.query(
                    "select input_hash from job where input_hash in " + UNPLANNED + " for update of job skip locked",
                    row -> row.getString(1));
            String sql = "delete from job where input_hash = any (?) and input_hash in " + UNPLANNED + " returning 1";
            return database.query(sql, row -> true, locked).size();
        });
    }

    /**
     * A job that is answered in between has its inputs held by the first query, and its outcome by the second. Another
     * replica may clear a job meanwhile.
     */
    void hold(HeldBlocks held) {
        names("select inputs from job where outcome is null")
                .forEach(inputs -> held.asFarAsStored(() -> held.manifest(inputs)));
        names("select outcome from job where outcome is not null")
                .forEach(outcome -> held.asFarAsStored(() -> held.blob(outcome)));
    }

    private List<String> names(String sql) {
        return database.query(sql, row -> row.getString(1));
    }
}
