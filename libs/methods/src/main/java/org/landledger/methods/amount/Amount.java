package org.landledger.methods.amount;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.inventory.Row;

/**
 * A number with all that it was made from. The methods calculate with amounts, so a figure cannot differ from its
 * explanation. Immutable.
 *
 * <p>An amount that lacks a factor has no value, nor has anything made from it, up to the total that leaves it out.
 */
public final class Amount {
    public static final Amount ONE = constant(1, "", "");

    private final double value;
    private final Basis basis;
    private final Derivation derivation;
    private final Label label;

    private Amount(double value, Basis basis, Derivation derivation, Label label) {
        this.value = value + 0.0;
        this.basis = basis;
        this.derivation = derivation;
        this.label = label;
    }

    public static Amount constant(double value, String text, String unit) {
        return new Amount(value, Basis.NONE, new Derivation.Constant(), Label.of(text, unit));
    }

    /** A filled cell of a row that describes its activity, such as a rate or a share. */
    public static Amount input(Row row, String column, String unit) {
        return cell(new Derivation.Input(row, column, false), unit);
    }

    /** The quantity of a row, such as its area or mass, which its uncertainty is about. */
    public static Amount activity(Row row, String column, String unit) {
        return cell(new Derivation.Input(row, column, true), unit);
    }

    private static Amount cell(Derivation.Input cell, String unit) {
        return new Amount(cell.row().number(cell.column()), Basis.NONE, cell, Label.of(cell.column(), unit));
    }

    public static Amount landArea(double hectares, Supplier<String> text, Supplier<Stream<Row>> rows) {
        return new Amount(hectares, Basis.NONE, new Derivation.LandArea(rows), new Label(text, "ha", ""));
    }

    public static Amount factor(FactorRow row, String unit) {
        Basis basis = row.isNational() ? Basis.NATIONAL_FACTOR : Basis.DEFAULT_FACTOR;
        return new Amount(row.value(), basis, new Derivation.FactorValue(row), new Label(row::shortTitle, unit, ""));
    }

    /** Zero, with a standard deviation. All amounts of one id are drawn together. */
    public static Amount error(String id, String text, double sd, String unit) {
        return new Amount(0, Basis.NONE, new Derivation.RandomError(id, sd), Label.of(text, unit));
    }

    public static Amount missing(String text, Gap gap) {
        return new Amount(Double.NaN, Basis.lacking(gap), new Derivation.Missing(), Label.of(text, ""));
    }

    /** A total that the caller added up, from terms that it can make again. */
    public static Amount tally(double value, Basis basis, Supplier<List<Amount>> terms) {
        return tally(value, basis, terms, null);
    }

    /** The same, from a model that can also make it with other values of its factors. */
    public static Amount tally(double value, Basis basis, Supplier<List<Amount>> terms, Model.@Nullable Output output) {
        return new Amount(Addition.shown(value, basis), basis, new Derivation.Tally(terms, output), Label.NONE);
    }

    /** Adds up the terms that have a value, and notes what the others lack. */
    public static Amount total(List<Amount> terms) {
        Addition sum = new Addition();
        List<Amount> kept = List.copyOf(terms);
        for (int i = 0; i < kept.size(); i++) {
            sum.add(kept.get(i).value, kept.get(i).basis);
        }
        return new Amount(sum.value(), sum.basis(), new Derivation.Total(kept), Label.NONE);
    }

    /** The parts of one term, all of which are needed. */
    public static Amount sum(List<Amount> parts) {
        double sum = 0;
        for (Amount part : parts) {
            sum += part.value;
        }
        return new Amount(
                sum, basisOf(parts.toArray(Amount[]::new)), new Derivation.Sum(List.copyOf(parts)), Label.NONE);
    }

    public static Amount product(Amount... factors) {
        double product = 1;
        for (Amount factor : factors) {
            product *= factor.value;
        }
        return new Amount(product, basisOf(factors), new Derivation.Product(List.of(factors)), Label.NONE);
    }

    /**
     * Any other arithmetic.
     *
     * @param text names the operands a, b, c and so on
     * @param function must be pure, and must use StrictMath
     */
    public static Amount formula(String text, ToDoubleFunction<double[]> function, Amount... operands) {
        double[] values = new double[operands.length];
        boolean known = true;
        for (int i = 0; i < values.length; i++) {
            values[i] = operands[i].value;
            known &= operands[i].hasValue();
        }
        List<Amount> list = List.of(operands);
        double value = known ? function.applyAsDouble(values) : Double.NaN;
        return new Amount(value, basisOf(operands), new Derivation.Formula(text, function, list), Label.NONE);
    }

    private static Basis basisOf(Amount[] operands) {
        Basis basis = Basis.NONE;
        for (Amount operand : operands) {
            basis = basis.times(operand.basis);
        }
        return basis;
    }

    public Amount plus(Amount other) {
        return sum(List.of(this, other));
    }

    public Amount minus(Amount other) {
        return formula("a - b", x -> x[0] - x[1], this, other);
    }

    public Amount times(Amount other) {
        return product(this, other);
    }

    public Amount dividedBy(Amount other) {
        return formula("a / b", x -> x[0] / x[1], this, other);
    }

    public Amount negated() {
        return formula("-a", x -> -x[0], this);
    }

    public Amount named(String text, String unit) {
        return named(() -> text, unit, "");
    }

    /** The same amount under a name. One that has a name already keeps it, one level down. */
    @SuppressWarnings("ReferenceEquality") // There is one label for none.
    public Amount named(Supplier<String> text, String unit, String equation) {
        Derivation how = label == Label.NONE ? derivation : new Derivation.Sum(List.of(this));
        return new Amount(value, basis, how, new Label(text, unit, equation));
    }

    /** The same amount, from a method of at least this tier. */
    public Amount atTier(int tier) {
        return new Amount(value, basis.times(Basis.tier(tier)), derivation, label);
    }

    /** The same amount as a mere change of unit, which says nothing about the tier or factors of a figure. */
    public Amount asConversion() {
        return new Amount(value, Basis.of(0, basis.gaps()), derivation, label);
    }

    /** NaN if it has none. */
    public double value() {
        return value;
    }

    public boolean hasValue() {
        return !Double.isNaN(value);
    }

    public Basis basis() {
        return basis;
    }

    public Derivation derivation() {
        return derivation;
    }

    public Label label() {
        return label;
    }

    /** The row that it is the value of, if it is a factor. */
    public Optional<FactorRow> factorRow() {
        return derivation instanceof Derivation.FactorValue factor ? Optional.of(factor.row()) : Optional.empty();
    }

    @Override
    public String toString() {
        return (label.text().get() + " " + value + " " + label.unit()).strip();
    }
}
