package org.landledger.methods.amount;

/** A costly model, which saves work when it is given several sets of inputs at once. */
public interface BatchModel extends Model {

    /**
     * The totals for each set of inputs, with the digits that each would have alone.
     *
     * @param memo shared with the models of the other strata that are given the same draws
     */
    double[][] totals(double[][] inputs, Memo memo);

    @Override
    default double[] totals(double[] inputs) {
        return totals(new double[][] {inputs}, new Memo())[0];
    }
}
