package org.landledger.methods.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.Progress;
import org.landledger.methods.inventory.Inventory;

/** Analyses the uncertainty of an inventory in this process. It must have been calculated with no error. */
public final class Analysis {
    public static final int FEWEST_DRAWS = 10;
    public static final int MOST_DRAWS = 100_000;

    private static final int DRAWS_A_JOB = 2 * Instruction.LANES;

    private Analysis() {}

    public static Uncertainty propagate(Inventory inventory) {
        return Uncertainty.propagated(inventory, sensitivities(samplers(inventory)));
    }

    public static Uncertainty monteCarlo(Inventory inventory, int draws, long seed, Progress progress) {
        if (draws < FEWEST_DRAWS || draws > MOST_DRAWS) {
            throw new IllegalArgumentException("Give from " + FEWEST_DRAWS + " to " + MOST_DRAWS + " draws.");
        }
        List<Sampler> samplers = samplers(inventory);
        int jobs = (draws + DRAWS_A_JOB - 1) / DRAWS_A_JOB;
        AtomicInteger done = new AtomicInteger();
        List<Draws> drawn = IntStream.range(0, jobs)
                .parallel()
                .boxed()
                .flatMap(job -> {
                    int from = job * DRAWS_A_JOB;
                    List<Draws> blocks = samplers.stream()
                            .map(sampler -> sampler.draw(seed, from, Math.min(draws, from + DRAWS_A_JOB)))
                            .toList();
                    progress.report(done.incrementAndGet(), jobs);
                    return blocks.stream();
                })
                .toList();
        return Uncertainty.drawn(inventory, sensitivities(samplers), seed, drawn);
    }

    private static List<Sampler> samplers(Inventory inventory) {
        return Arrays.stream(Calculator.values())
                .map(calculator -> Sampler.of(inventory, calculator))
                .toList();
    }

    private static List<Sensitivities> sensitivities(List<Sampler> samplers) {
        return samplers.stream().map(Sampler::sensitivities).toList();
    }
}
