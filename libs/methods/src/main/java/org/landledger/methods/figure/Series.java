package org.landledger.methods.figure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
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
        Addition[] additions = new Addition[years];
        Arrays.setAll(additions, year -> new Addition());
        Series sum = new Series(new double[years], new Basis[years]);
        terms.forEach(term -> term.addTo(additions, sum.bases));
        Arrays.setAll(sum.values, year -> additions[year].value());
        return sum;
    }

    private void addTo(Addition[] additions, @Nullable Basis[] sumBases) {
        for (int year = 0; year < additions.length; year++) {
            if (has(year)) {
                additions[year].add(values[year], basis(year));
                sumBases[year] = additions[year].basis();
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
