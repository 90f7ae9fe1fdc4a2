package org.landledger.reporting.jobs;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.landledger.events.Job;
import org.landledger.events.JobAnswer;
import org.landledger.methods.calculation.Calculator;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.database.Database;

/** The jobs of all runs that are kept, by input hash. Runs of any inventory share them. */
@Singleton
public final class Jobs {
    private final Database database;
    private final BlockStore blocks;

    Jobs(Database database, BlockStore blocks) {
        this.database = database;
        this.blocks = blocks;
    }

    /** The input hashes of those of a plan's jobs that have an outcome. They cannot be cleared until the transaction ends. */
    public Set<String> answered(Plan plan) {
        String sql = "select input_hash, outcome is not null from job where input_hash = any (?) for key share";
        return database.query(sql, row -> Map.entry(row.getString(1), row.getBoolean(2)), plan.inputHashes()).stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Stores a run's plan, in the caller's transaction. A job that broke down before is tried afresh. */
    public void enter(UUID run, Plan plan, Set<String> answered) {
        List<PlannedJob> left = plan.without(answered);
        blocks.write(plan.newBlocks(left));
        database.updateEach(
                """
                insert into job (input_hash, calculator, engine, stratum, inputs) values (?, ?, ?, ?, ?)
                on conflict (input_hash) do update set failure = null, times_sent = 0 where job.failure is not null""",
                left.stream()
                        .sorted(Comparator.comparing(PlannedJob::inputHash))
                        .map(planned -> List.of(
                                planned.inputHash(),
                                planned.calculator().name(),
                                planned.job().engine(),
                                planned.job().stratum(),
                                planned.job().inputs()))
                        .toList());
        database.update(
                "insert into run_plan (run, jobs) values (?, ?) on conflict (run) do update set jobs = excluded.jobs",
                run,
                plan.inputHashes());
    }

    public RunProgress progressOf(UUID run) {
        String sql = """
                select job.* from run_plan, unnest(jobs) with ordinality as planned (hash, place)
                join job on input_hash = hash
                where run = ? order by place""";
        return new RunProgress(database.query(sql, Jobs::read, run));
    }

    /** How many of a run's jobs have an outcome. */
    public int countDone(UUID run) {
        String sql =
                "select count(outcome) from run_plan, unnest(jobs) hash join job on input_hash = hash where run = ?";
        return Math.toIntExact(database.number(sql, run));
    }

    /** Like every writer of several jobs, it locks them in the order of their hashes: answers may be coming already. */
    void markSent(List<PlannedJob> sent) {
        String sql = """
                update job set times_sent = times_sent + 1, changed_at = now()
                where input_hash in (
                    select input_hash from job where input_hash = any (?)
                    order by input_hash collate "C" for no key update)""";
        database.update(sql, sent.stream().map(PlannedJob::inputHash).toList());
    }

    /** The first outcome stands, and stands above any failure. */
    void markDone(List<JobAnswer.JobDone> answers) {
        database.updateEach(
                "update job set outcome = ?, failure = null, changed_at = now() where input_hash = ? and outcome is null",
                answers.stream()
                        .sorted(Comparator.comparing(JobAnswer.JobDone::inputHash))
                        .map(done -> List.of(done.outcome(), done.inputHash()))
                        .toList());
    }

    void markFailed(JobAnswer.JobFailed failed) {
        database.update(
                "update job set failure = ?, changed_at = now() where input_hash = ? and outcome is null",
                failed.reason(),
                failed.inputHash());
    }

    private static JobState read(ResultSet row) throws SQLException {
        Job.CalculateStratum job = new Job.CalculateStratum(
                row.getString("input_hash"),
                row.getString("engine"),
                row.getString("stratum"),
                row.getString("inputs"));
        return new JobState(
                new PlannedJob(Calculator.valueOf(row.getString("calculator")), job),
                row.getString("outcome"),
                row.getString("failure"),
                row.getInt("times_sent"),
                row.getTimestamp("changed_at").toInstant());
    }
}
