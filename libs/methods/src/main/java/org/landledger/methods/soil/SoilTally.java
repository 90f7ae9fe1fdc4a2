package org.landledger.methods.soil;

import java.util.Arrays;
import java.util.List;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.land.Cohort;

/** Adds up the yearly steps of all cohorts, under the category that each is in that year. */
final class SoilTally extends SoilFollower {
    private final Years years;
    private final double[] changes;

    /** The flags of the bases of the steps that have a value. */
    private final int[] flags;

    /** The bases of the other steps. */
    private final Basis[] lacking;

    SoilTally(Equilibria equilibria, SoilPaths paths, Settings settings) {
        super(equilibria, paths, settings);
        this.years = settings.years();
        this.changes = new double[Category.ALL.size() * years.count()];
        this.flags = new int[changes.length];
        this.lacking = new Basis[changes.length];
        Arrays.fill(lacking, Basis.NONE);
    }

    @Override
    void step(Cohort<Soil> cohort, double hectares, int firstYear, int lastYear, double change) {
        int first = index(cohort.category(firstYear), firstYear);
        int last = first + lastYear - firstYear;
        Basis basis = cohort.state().basis();
        if (Double.isNaN(change)) {
            lack(basis, first, last);
            return;
        }
        double tonnes = hectares * change;
        for (int at = first; at <= last; at++) {
            changes[at] += tonnes;
            flags[at] |= basis.flags();
        }
    }

    /** Neighbouring years mostly lack the same, and then share one sum. */
    @SuppressWarnings("ReferenceEquality") // Only spares work.
    private void lack(Basis basis, int first, int last) {
        Basis before = Basis.NONE;
        Basis after = basis;
        for (int at = first; at <= last; at++) {
            if (lacking[at] != before) {
                before = lacking[at];
                after = before.plus(basis);
            }
            lacking[at] = after;
        }
    }

    /** All the figures, by their index. */
    double[] changes() {
        return changes;
    }

    int index(Category category, int year) {
        return category.index() * years.count() + years.index(year);
    }

    /** In t C. */
    double change(Category category, int year) {
        return changes[index(category, year)];
    }

    Basis basis(Category category, int year) {
        int at = index(category, year);
        return lacking[at].plus(Basis.of(flags[at], List.of()));
    }
}
