package org.landledger.methods.uncertainty;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What one cause does to those figures that it moves. */
final class Changes {
    private final int[] figures;
    private final double[] changes;

    /** From the change of every figure. */
    Changes(double[] ofAll) {
        int count = 0;
        for (double change : ofAll) {
            count += change == 0 ? 0 : 1;
        }
        this.figures = new int[count];
        this.changes = new double[count];
        for (int figure = 0, at = 0; at < count; figure++) {
            if (ofAll[figure] != 0) {
                figures[at] = figure;
                changes[at++] = ofAll[figure];
            }
        }
    }

    /** Adds up those of several strata, in their order, by the index of the figure. */
    static NavigableMap<Integer, Double> sum(List<Changes> strata, int figures) {
        double[] sums = new double[figures];
        for (Changes stratum : strata) {
            for (int i = 0; i < stratum.figures.length; i++) {
                sums[stratum.figures[i]] += stratum.changes[i];
            }
        }
        NavigableMap<Integer, Double> moved = new TreeMap<>();
        for (int figure = 0; figure < figures; figure++) {
            if (sums[figure] != 0) {
                moved.put(figure, sums[figure]);
            }
        }
        return moved;
    }
}
