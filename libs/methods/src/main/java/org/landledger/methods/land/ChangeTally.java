package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.table.NumberColumn;

/** The hectares that change, by year and by the indexes of two systems. */
final class ChangeTally {
    private static final double[] NONE = {};

    private final int firstYear;
    private final int systems;

    /** By year and the system left; a row is made when land first leaves. */
    private final double[][] hectares;

    ChangeTally(int firstYear, int lastYear, int systems) {
        this.firstYear = firstYear;
        this.systems = systems;
        this.hectares = new double[(lastYear - firstYear + 1) * systems][];
        Arrays.fill(hectares, NONE);
    }

    static ChangeTally of(ParcelChanges parcels, NumberColumn areas, int systems) {
        ChangeTally tally = new ChangeTally(parcels.firstRecord(), parcels.lastRecord(), systems);
        for (int parcel = 0; parcel < areas.size(); parcel++) {
            tally.addChanges(parcels, parcel, areas.get(parcel));
        }
        return tally;
    }

    private void addChanges(ParcelChanges parcels, int parcel, double area) {
        for (int change = parcels.firstChange(parcel); change < parcels.firstChange(parcel + 1); change++) {
            int parts = parcels.lastYear(change) - parcels.firstYear(change) + 1;
            for (int year = parcels.firstYear(change); year <= parcels.lastYear(change); year++) {
                add(year, parcels.from(parcel, change), parcels.to(change), area / parts);
            }
        }
    }

    void add(int year, int from, int to, double area) {
        int row = (year - firstYear) * systems + from;
        if (hectares[row].length == 0) {
            hectares[row] = new double[systems];
        }
        hectares[row][to] += area;
    }

    /** By year, and then in the order of the systems. */
    List<Change> changes(List<LandSystem> named) {
        List<Change> changes = new ArrayList<>();
        for (int row = 0; row < hectares.length; row++) {
            for (int to = 0; to < hectares[row].length; to++) {
                if (hectares[row][to] > 0) {
                    changes.add(new Change(
                            firstYear + row / systems, named.get(row % systems), named.get(to), hectares[row][to]));
                }
            }
        }
        return changes;
    }
}
