package org.landledger.methods.uncertainty;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.landledger.methods.amount.BatchModel;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.amount.Model;

/** One step of a tape. It works on several draws at once: a slot holds one value for each of {@link #LANES} lanes. */
@FunctionalInterface
interface Instruction {
    int LANES = 64;

    /** Fills the first {@code lanes} values of its slot from those of earlier slots. */
    void run(double[] slots, int lanes, Memo memo);

    static Instruction constant(int slot, double value) {
        return (slots, lanes, memo) -> Arrays.fill(slots, slot * LANES, slot * LANES + lanes, value);
    }

    static Instruction sum(int slot, int[] terms) {
        int to = slot * LANES;
        return (slots, lanes, memo) -> {
            Arrays.fill(slots, to, to + lanes, 0);
            for (int term : terms) {
                for (int lane = 0, from = term * LANES; lane < lanes; lane++) {
                    slots[to + lane] += slots[from + lane];
                }
            }
        };
    }

    static Instruction product(int slot, double constant, int... factors) {
        int to = slot * LANES;
        return (slots, lanes, memo) -> {
            Arrays.fill(slots, to, to + lanes, constant);
            for (int factor : factors) {
                for (int lane = 0, from = factor * LANES; lane < lanes; lane++) {
                    slots[to + lane] *= slots[from + lane];
                }
            }
        };
    }

    static Instruction formula(int slot, ToDoubleFunction<double[]> function, int[] operands) {
        return (slots, lanes, memo) -> {
            double[] values = new double[operands.length];
            for (int lane = 0; lane < lanes; lane++) {
                slots[slot * LANES + lane] = function.applyAsDouble(gather(slots, operands, lane, values));
            }
        };
    }

    /**
     * Runs a model, and keeps some of its totals.
     *
     * @param slotOfTotal read when the tape runs, by which time it is complete
     */
    static Instruction model(Model model, int[] inputs, Map<Integer, Integer> slotOfTotal) {
        return (slots, lanes, memo) -> {
            double[][] runs = new double[lanes][];
            int[] runOfLane = new int[lanes];
            int count = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double[] values = gather(slots, inputs, lane, new double[inputs.length]);
                // Most lanes of a sensitivity leave a costly model's inputs as they were.
                if (count == 0 || !Arrays.equals(values, runs[count - 1])) {
                    runs[count++] = values;
                }
                runOfLane[lane] = count - 1;
            }
            double[][] totals = model instanceof BatchModel batch
                    ? batch.totals(Arrays.copyOf(runs, count), memo)
                    : Arrays.stream(runs, 0, count).map(model::totals).toArray(double[][]::new);
            slotOfTotal.forEach((total, slot) -> {
                for (int lane = 0, index = total, to = slot * LANES; lane < lanes; lane++) {
                    slots[to + lane] = totals[runOfLane[lane]][index];
                }
            });
        };
    }

    private static double[] gather(double[] slots, int[] operands, int lane, double[] into) {
        for (int i = 0; i < operands.length; i++) {
            into[i] = slots[operands[i] * LANES + lane];
        }
        return into;
    }
}
