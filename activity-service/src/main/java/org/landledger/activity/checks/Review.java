package org.landledger.activity.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.JobInputs;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.RefusedException;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Lines;
import org.landledger.methods.quality.Acceptances;
import org.landledger.revisions.manifest.ChangedJobs;
import org.landledger.revisions.manifest.StoredInventory;

/**
 * The findings of a calculation, for the jobs whose inputs have changed. The other jobs passed when they last changed,
 * and their parts are not opened.
 */
public final class Review {
    private record Job(Calculator calculator, String stratum) {}

    private Review() {}

    /**
     * The warnings and notes with their lines, or a {@link RefusedException} if there is any error.
     *
     * @param mayLackActivity whether to let pass an inventory that is still being filled, table by table
     */
    public static List<Finding> of(StoredInventory before, StoredInventory after, boolean mayLackActivity) {
        Inventory inventory = after.inventory();
        List<Job> jobs = jobs(inventory);
        Findings findings = new Findings();
        findings.addAll(after.manifest().findings());
        // With no jobs, the one finding that concerns no table is that there is nothing to calculate.
        after.checks().stream()
                .filter(finding ->
                        !(mayLackActivity && jobs.isEmpty() && finding.table().isEmpty()))
                .forEach(findings::add);
        if (!findings.hasErrors()) {
            calculateChanged(jobs, before, after).forEach(findings::addAll);
        }
        List<Finding> placed = new Lines(inventory).place(Acceptances.ofSome(inventory, findings.list()));
        if (findings.hasErrors()) {
            throw new RefusedException(placed);
        }
        return placed;
    }

    /** Whether any table of activity has rows. */
    public static boolean hasActivity(Inventory inventory) {
        return !jobs(inventory).isEmpty();
    }

    /** In the order in which a calculation adds up findings, so that the same errors fall within the limit. */
    private static List<Job> jobs(Inventory inventory) {
        return Arrays.stream(Calculator.values())
                .flatMap(calculator ->
                        calculator.strata(inventory).stream().map(stratum -> new Job(calculator, stratum)))
                .sorted(Comparator.comparing(Job::stratum).thenComparing(Job::calculator))
                .toList();
    }

    private static List<List<Finding>> calculateChanged(List<Job> jobs, StoredInventory before, StoredInventory after) {
        ChangedJobs changed = new ChangedJobs(before, after);
        JobInputs inputs = after.jobInputs();
        return jobs.parallelStream()
                .filter(job -> changed.include(job.calculator(), job.stratum()))
                .map(job -> job.calculator()
                        .calculate(inputs.select(job.calculator(), job.stratum()), job.stratum())
                        .findings())
                .toList();
    }
}
