package org.landledger.methods.uncertainty;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.Function;
import org.landledger.methods.amount.Memo;

/**
 * A stratum's figures as a flat list of instructions, which can be run again with other values of the variables.
 * Several threads may run it at once, each with slots of its own.
 *
 * @param variables with the slot of each
 * @param outputs the parts of its figures
 */
record Tape(
        int slots,
        Map<Variable, Integer> variables,
        List<Instruction> instructions,
        List<Output> outputs,
        NavigableSet<String> unstated) {
    static final int EXACT = -1;

    /**
     * A part of a figure.
     *
     * @param slot {@link #EXACT} if nothing in it is uncertain
     */
    record Output(Primary figure, double estimate, int slot) {}

    /** Runs it with the given values of each variable, one for each lane. */
    void run(Function<Variable, double[]> values, double[] scratch, int lanes, Memo memo) {
        variables.forEach((variable, slot) ->
                System.arraycopy(values.apply(variable), 0, scratch, slot * Instruction.LANES, lanes));
        for (Instruction instruction : instructions) {
            instruction.run(scratch, lanes, memo);
        }
    }
}
