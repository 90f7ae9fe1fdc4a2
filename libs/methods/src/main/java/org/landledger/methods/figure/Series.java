package org.landledger.methods.figure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.amount.Addition;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.inventory.Years;

/** The figures of one line, by the index of their year. A year may have none. Immutable. */
public final class Series {
    private final double[] values;
    private final @Nullable Basis[] bases;

    /** Takes the arrays over. A year with no figure has no basis. */
    public Series(double[] values, @Nullable Basis[] bases) {
        this.values = values;
        this.bases = bases;
    }

    /** Adds up series of one length, in the order given. */
    static Series sum(List<Series> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        int years = terms.get(0).values.length;
        Series sum = new Series(new double[years], new Basis[years]);
        double[] corrections = new double[years];
        for (Series term : terms) {
            term.addTo(sum, corrections);
        }
        for (int year = 0; year < years; year++) {
            if (sum.has(year)) {
                sum.values[year] = Addition.shown(sum.values[year] + corrections[year], sum.basis(year));
            }
        }
        return sum;
    }

    /** Neighbouring years mostly rest on the same, and then share one sum of their bases. */
    @SuppressWarnings("ReferenceEquality") // Only spares work.
    private void addTo(Series sum, double[] corrections) {
        Basis lastOwn = null;
        Basis lastBefore = null;
        Basis lastAfter = null;
        for (int year = 0; year < values.length; year++) {
            Basis own = bases[year];
            if (own == null) {
                continue;
            }
            Basis before = sum.bases[year];
            if (own != lastOwn || before != lastBefore) {
                lastOwn = own;
                lastBefore = before;
                lastAfter = before == null ? own : before.plus(own);
            }
            sum.bases[year] = lastAfter;
            if (!Double.isNaN(values[year])) {
                corrections[year] += Addition.rounding(sum.values[year], values[year]);
                sum.values[year] += values[year];
            }
        }
    }

    public static Series none(Years years) {
        return new Series(new double[years.count()], new Basis[years.count()]);
    }

    /** With the figure of one year replaced. */
    public Series with(int index, double value, Basis basis) {
        Series changed = new Series(values.clone(), bases.clone());
        changed.values[index] = value;
        changed.bases[index] = basis;
        return changed;
    }

    public boolean has(int index) {
        return bases[index] != null;
    }

    /** NaN if nothing could be estimated. */
    public double value(int index) {
        return values[index];
    }

    public Basis basis(int index) {
        return requireNonNull(bases[index]);
    }
}
