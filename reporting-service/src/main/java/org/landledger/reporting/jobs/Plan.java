package org.landledger.reporting.jobs;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.landledger.events.RunEvent;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.Inventory;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.revisions.block.Block;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.ChangedJobs;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredInventory;

/** The jobs of a run. Making a plan opens no bulk table, and stores nothing. */
public final class Plan {
    private static final StoredInventory NOTHING = Manifest.EMPTY.open(new MemoryBlocks());

    private final StoredInventory stored;
    private final String engine;
    private final Map<Slot, Draft> drafts;
    private final List<PlannedJob> jobs;

    private record Slot(Calculator calculator, String stratum) {
        static Slot of(PlannedJob planned) {
            return new Slot(planned.calculator(), planned.job().stratum());
        }
    }

    private record Draft(PlannedJob job, List<Block> newBlocks) {}

    private Plan(StoredInventory stored, String engine, List<Draft> drafts) {
        this.stored = stored;
        this.engine = engine;
        this.drafts = drafts.stream().collect(Collectors.toMap(draft -> Slot.of(draft.job()), draft -> draft));
        this.jobs = drafts.stream().map(Draft::job).toList();
    }

    public static Plan empty() {
        return new Plan(NOTHING, "", List.of());
    }

    /**
     * One job for each calculator and stratum; none if the inventory may not be calculated. The jobs that have not changed
     * are taken over from this plan.
     */
    public Plan revised(StoredInventory next, String nextEngine) {
        if (next.equals(stored) && nextEngine.equals(engine)) {
            return this;
        }
        if (next.checks().stream().anyMatch(Finding::isError)) {
            return empty();
        }
        ChangedJobs changed = new ChangedJobs(nextEngine.equals(engine) ? stored : NOTHING, next);
        List<Slot> slots = Arrays.stream(Calculator.values())
                .flatMap(calculator ->
                        calculator.strata(next.inventory()).stream().map(stratum -> new Slot(calculator, stratum)))
                .toList();
        return new Plan(
                next,
                nextEngine,
                slots.parallelStream()
                        .map(slot -> changed.include(slot.calculator(), slot.stratum())
                                ? draft(next, nextEngine, slot)
                                : requireNonNull(drafts.get(slot)))
                        .toList());
    }

    private static Draft draft(StoredInventory stored, String engine, Slot slot) {
        MemoryBlocks blocks = new MemoryBlocks();
        Inventory inputs = stored.jobInputs().select(slot.calculator(), slot.stratum());
        String manifest = stored.manifestOf(inputs, blocks).bare().save(blocks);
        return new Draft(PlannedJob.of(engine, slot.calculator(), slot.stratum(), manifest), blocks.written());
    }

    public List<PlannedJob> jobs() {
        return jobs;
    }

    public List<String> inputHashes() {
        return jobs.stream().map(PlannedJob::inputHash).toList();
    }

    /** Those of its jobs that are not among the answered ones. */
    public List<PlannedJob> without(Set<String> answered) {
        return jobs.stream().filter(job -> !answered.contains(job.inputHash())).toList();
    }

    /** The event that opens a run with this plan. */
    public RunEvent.RunOpened opening(RunInputs run, Set<String> answered) {
        List<PlannedJob> left = without(answered);
        List<String> strata = left.stream()
                .map(planned -> planned.job().stratum())
                .distinct()
                .sorted()
                .toList();
        return new RunEvent.RunOpened(
                run.inventory(),
                run.id(),
                run.revision(),
                run.factorSetRevision(),
                run.engine(),
                jobs.size(),
                jobs.size() - left.size(),
                strata);
    }

    /** What some of its jobs need beyond the blocks of the revisions: their manifests, and their rows of factors. */
    public List<Block> newBlocks(List<PlannedJob> some) {
        return some.stream()
                .flatMap(job -> requireNonNull(drafts.get(Slot.of(job))).newBlocks().stream())
                .toList();
    }
}
