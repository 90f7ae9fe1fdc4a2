package org.landledger.methods.uncertainty;

import static org.landledger.methods.uncertainty.Tape.EXACT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Derivation;
import org.landledger.methods.amount.Model;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.figure.Line;
import org.landledger.methods.stratum.StratumJob;

/** Lays the amounts of a worksheet out as a tape. What has nothing uncertain in it needs no instruction. */
final class TapeWriter {
    private final Variables sources;
    private final Map<Variable, Integer> variables = new LinkedHashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    /** An amount keeps its derivation when it is given a name, so the derivation is what is shared. */
    private final IdentityHashMap<Derivation, Integer> written = new IdentityHashMap<>();

    private final IdentityHashMap<FactorRow, Integer> factors = new IdentityHashMap<>();
    private final Map<Double, Integer> constants = new HashMap<>();
    private final IdentityHashMap<Model, Map<Integer, Integer>> models = new IdentityHashMap<>();
    private final int land;
    private int slots;

    private TapeWriter(StratumJob job) {
        this.sources = new Variables(job);
        this.land = slot(sources.land());
    }

    static Tape write(StratumJob job) {
        TapeWriter writer = new TapeWriter(job);
        List<Tape.Output> outputs = new ArrayList<>();
        for (Line line : job.sheet().lines()) {
            if (line.quantity().isEstimate()) {
                Line whole = line.whole();
                job.years().stream()
                        .forEach(year -> job.sheet()
                                .figure(year, line)
                                .filter(Amount::hasValue)
                                .ifPresent(figure -> outputs.add(new Tape.Output(
                                        new Primary(year, whole), figure.value(), writer.write(figure)))));
            }
        }
        return new Tape(writer.slots, writer.variables, writer.instructions, outputs, writer.sources.unstated());
    }

    private int write(Amount amount) {
        if (!amount.hasValue()) {
            return EXACT;
        }
        Integer slot = written.get(amount.derivation());
        if (slot == null) {
            slot = writeNew(amount);
            written.put(amount.derivation(), slot);
        }
        return slot;
    }

    private int writeNew(Amount amount) {
        Derivation how = amount.derivation();
        if (how instanceof Derivation.FactorValue factor) {
            return factors.computeIfAbsent(factor.row(), row -> slot(sources.of(row)));
        } else if (how instanceof Derivation.RandomError error) {
            return slot(sources.of(error, amount.label().text().get()));
        } else if (how instanceof Derivation.Input input) {
            return input.isActivity() ? scaled(amount.value(), slot(sources.of(input.row()))) : EXACT;
        } else if (how instanceof Derivation.LandArea) {
            return scaled(amount.value(), land);
        } else if (how instanceof Derivation.Tally tally && tally.output() != null) {
            int total = modelled(tally.output());
            return land == EXACT ? total : add(Instruction.product(slots, 1, total, land));
        }
        return combined(how);
    }

    private int combined(Derivation how) {
        List<Amount> operands = how.operands();
        int[] uncertain = new int[operands.size()];
        int count = 0;
        double exact = 1;
        for (Amount operand : operands) {
            int slot = write(operand);
            if (slot != EXACT) {
                uncertain[count++] = slot;
            } else if (operand.hasValue()) {
                exact *= operand.value();
            }
        }
        if (count == 0) {
            return EXACT;
        } else if (how instanceof Derivation.Product) {
            return add(Instruction.product(slots, exact, Arrays.copyOf(uncertain, count)));
        }
        int[] all = count == uncertain.length
                ? uncertain
                : slots(operands.stream().filter(Amount::hasValue).toList());
        if (how instanceof Derivation.Formula formula) {
            return add(Instruction.formula(slots, formula.function(), all));
        }
        return all.length == 1 ? all[0] : add(Instruction.sum(slots, all));
    }

    private int modelled(Model.Output output) {
        Map<Integer, Integer> slotOfTotal = models.get(output.model());
        if (slotOfTotal == null) {
            slotOfTotal = new HashMap<>();
            models.put(output.model(), slotOfTotal);
            int[] inputs = slots(output.model().inputs());
            instructions.add(Instruction.model(output.model(), inputs, slotOfTotal));
        }
        return slotOfTotal.computeIfAbsent(output.index(), unused -> slots++);
    }

    /** A slot for each, even for those that are exact. */
    private int[] slots(List<Amount> amounts) {
        return amounts.stream()
                .mapToInt(amount -> {
                    int slot = write(amount);
                    return slot != EXACT
                            ? slot
                            : constants.computeIfAbsent(
                                    amount.value(), value -> add(Instruction.constant(slots, value)));
                })
                .toArray();
    }

    private int scaled(double value, int scale) {
        return scale == EXACT ? EXACT : add(Instruction.product(slots, value, scale));
    }

    private int slot(Optional<Variable> variable) {
        return variable.map(known -> variables.computeIfAbsent(known, unused -> slots++))
                .orElse(EXACT);
    }

    /** Adds an instruction that fills the next free slot. */
    private int add(Instruction instruction) {
        instructions.add(instruction);
        return slots++;
    }
}
