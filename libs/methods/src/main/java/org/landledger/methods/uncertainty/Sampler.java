package org.landledger.methods.uncertainty;

import static java.util.Objects.requireNonNull;
import static org.landledger.methods.uncertainty.Instruction.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.amount.Addition;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.JobInputs;
import org.landledger.methods.inventory.Inventory;

/** One calculator's figures for all strata, ready to be made again with other values. Several threads may use it. */
public final class Sampler {
    /** The step of a numerical derivative, in standard deviations. */
    private static final double STEP = 1e-4;

    private final Calculator calculator;
    private final List<Tape> tapes;
    private final List<Primary> figures;
    /** For each tape, the figure that each of its outputs is a part of. */
    private final List<int[]> figureOfOutput;

    private Sampler(Calculator calculator, List<Tape> tapes) {
        this.calculator = calculator;
        this.tapes = tapes;
        this.figures = tapes.stream()
                .flatMap(tape -> tape.outputs().stream())
                .map(Tape.Output::figure)
                .distinct()
                .sorted()
                .toList();
        Map<Primary, Integer> places = new HashMap<>();
        figures.forEach(figure -> places.put(figure, places.size()));
        this.figureOfOutput = tapes.stream()
                .map(tape -> tape.outputs().stream()
                        .mapToInt(output -> requireNonNull(places.get(output.figure())))
                        .toArray())
                .toList();
    }

    /** The inventory must have been calculated with no error. */
    public static Sampler of(Inventory inventory, Calculator calculator) {
        JobInputs inputs = JobInputs.of(inventory);
        return new Sampler(
                calculator,
                calculator.strata(inventory).parallelStream()
                        .map(stratum ->
                                TapeWriter.write(calculator.estimate(inputs.select(calculator, stratum), stratum)))
                        .toList());
    }

    /** The draws from one number up to another. Each is the same however the range is cut. */
    public Draws draw(long seed, int from, int to) {
        int count = to - from;
        float[] deviations = new float[Math.multiplyExact(figures.size(), count)];
        double[] scratch =
                new double[LANES * tapes.stream().mapToInt(Tape::slots).max().orElse(0)];
        for (int first = from; first < to; first += LANES) {
            int lanes = Math.min(LANES, to - first);
            double[] national = drawTogether(seed, first, lanes, scratch);
            for (int figure = 0; figure < figures.size(); figure++) {
                for (int lane = 0; lane < lanes; lane++) {
                    deviations[figure * count + first - from + lane] = (float) national[figure * LANES + lane];
                }
            }
        }
        return new Draws(calculator, from, to, deviations);
    }

    private double[] drawTogether(long seed, int first, int lanes, double[] scratch) {
        Map<Variable, double[]> drawn = new HashMap<>();
        Function<Variable, double[]> sample = variable -> {
            double[] values = new double[lanes];
            Arrays.setAll(values, lane -> variable.sample(seed, first + lane));
            return values;
        };
        Memo memo = new Memo();
        double[] national = new double[figures.size() * LANES];
        for (int stratum = 0; stratum < tapes.size(); stratum++) {
            Tape tape = tapes.get(stratum);
            tape.run(variable -> drawn.computeIfAbsent(variable, sample), scratch, lanes, memo);
            int[] figureOf = figureOfOutput.get(stratum);
            for (int i = 0; i < figureOf.length; i++) {
                Tape.Output output = tape.outputs().get(i);
                for (int lane = 0; lane < lanes && output.slot() != Tape.EXACT; lane++) {
                    national[figureOf[i] * LANES + lane] += scratch[output.slot() * LANES + lane] - output.estimate();
                }
            }
        }
        return national;
    }

    /** The first derivatives of the figures, by which errors are propagated. */
    public Sensitivities sensitivities() {
        Map<Variable.Cause, List<Changes>> effects = new TreeMap<>(Comparator.comparing(Variable.Cause::id));
        Memo memo = new Memo();
        IntStream.range(0, tapes.size())
                .parallel()
                .mapToObj(stratum -> effects(stratum, memo))
                .toList()
                .forEach(ofStratum -> ofStratum.forEach(
                        (cause, changes) -> effects.computeIfAbsent(cause, unused -> new ArrayList<>())
                                .add(changes)));
        return new Sensitivities(
                calculator,
                figures,
                estimates(),
                effects.entrySet().stream()
                        .map(effect -> new Sensitivities.Effect(
                                effect.getKey().id(),
                                effect.getKey().input(),
                                effect.getKey().kind(),
                                Changes.sum(effect.getValue(), figures.size())))
                        .toList(),
                tapes.stream()
                        .flatMap(tape -> tape.unstated().stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private List<Double> estimates() {
        List<Addition> sums =
                Stream.generate(Addition::new).limit(figures.size()).toList();
        for (int stratum = 0; stratum < tapes.size(); stratum++) {
            int[] figureOf = figureOfOutput.get(stratum);
            for (int i = 0; i < figureOf.length; i++) {
                sums.get(figureOf[i]).add(tapes.get(stratum).outputs().get(i).estimate(), Basis.NONE);
            }
        }
        return sums.stream().map(Addition::value).toList();
    }

    /** Each pair of lanes moves one cause a small step up and down. */
    private Map<Variable.Cause, Changes> effects(int stratum, Memo memo) {
        Tape tape = tapes.get(stratum);
        List<Variable.Cause> causes = tape.variables().keySet().stream()
                .flatMap(variable -> variable.causes().keySet().stream())
                .distinct()
                .toList();
        double[] scratch = new double[LANES * tape.slots()];
        Map<Variable.Cause, Changes> effects = new HashMap<>();
        for (int first = 0; first < causes.size(); first += LANES / 2) {
            List<Variable.Cause> batch = causes.subList(first, Math.min(causes.size(), first + LANES / 2));
            tape.run(variable -> stepped(variable, batch), scratch, 2 * batch.size(), memo);
            double[][] changes = differences(stratum, scratch, batch.size());
            for (int cause = 0; cause < changes.length; cause++) {
                if (changes[cause] != null) {
                    effects.put(batch.get(cause), new Changes(changes[cause]));
                }
            }
        }
        return effects;
    }

    /** The change of each figure by each cause of a batch; null for a cause that moves nothing. */
    private double[][] differences(int stratum, double[] scratch, int causes) {
        List<Tape.Output> outputs = tapes.get(stratum).outputs();
        int[] figureOf = figureOfOutput.get(stratum);
        double[][] changes = new double[causes][];
        for (int i = 0; i < figureOf.length; i++) {
            int slot = outputs.get(i).slot();
            for (int cause = 0; cause < causes && slot != Tape.EXACT; cause++) {
                double change =
                        (scratch[slot * LANES + 2 * cause] - scratch[slot * LANES + 2 * cause + 1]) / (2 * STEP);
                if (change != 0) {
                    if (changes[cause] == null) {
                        changes[cause] = new double[figures.size()];
                    }
                    changes[cause][figureOf[i]] += change;
                }
            }
        }
        return changes;
    }

    private static double[] stepped(Variable variable, List<Variable.Cause> causes) {
        Map<Variable.Cause, Double> moves = variable.causes();
        double[] values = new double[2 * causes.size()];
        Arrays.setAll(
                values,
                lane -> variable.mean()
                        + (lane % 2 == 0 ? STEP : -STEP) * moves.getOrDefault(causes.get(lane / 2), 0.0));
        return values;
    }
}
