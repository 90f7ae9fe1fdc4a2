package org.landledger.methods.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.Inventory;

/** Calculates a whole inventory in this process, with the jobs that the platform would share among its services. */
public final class Calculation {

    private record Job(Calculator calculator, String stratum) {}

    private Calculation() {}

    public static Results run(Inventory inventory) {
        return run(inventory, List.of(), Progress.NONE);
    }

    /**
     * Checks and calculates. Faults of the input come back as findings, and are never thrown.
     *
     * @param earlier what reading the inventory found
     */
    public static Results run(Inventory inventory, List<Finding> earlier, Progress progress) {
        List<Finding> findings = new ArrayList<>(earlier);
        if (findings.stream().noneMatch(Finding::isError)) {
            findings.addAll(Checks.of(inventory));
        }
        if (findings.stream().anyMatch(Finding::isError)) {
            return Results.of(inventory, findings, List.of());
        }
        JobInputs inputs = JobInputs.of(inventory);
        List<Job> jobs = Arrays.stream(Calculator.values())
                .flatMap(calculator ->
                        calculator.strata(inventory).stream().map(stratum -> new Job(calculator, stratum)))
                .toList();
        Queue<Job> waiting = new ConcurrentLinkedQueue<>(jobs);
        Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
        AtomicInteger done = new AtomicInteger();
        // A parallel stream deals out equal numbers of jobs, but their costs differ, so each thread takes the next one.
        IntStream.range(0, jobs.size()).parallel().forEach(unused -> {
            for (Job job = waiting.poll(); job != null; job = waiting.poll()) {
                outcomes.add(job.calculator().calculate(inputs.select(job.calculator(), job.stratum()), job.stratum()));
                progress.report(done.incrementAndGet(), jobs.size());
            }
        });
        return Results.of(inventory, findings, List.copyOf(outcomes));
    }
}
