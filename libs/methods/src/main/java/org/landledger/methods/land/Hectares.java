package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Supplier;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/**
 * The areas of a stratum as bare numbers, which belong to no one job.
 *
 * @param bySystem by name, index of category and index of year; a category that never has land has no years
 */
record Hectares(NavigableMap<String, double[][]> bySystem) {
    /** By category, system and year. */
    List<Extent> extents(LandRecords records, StratumJob job) {
        List<Extent> extents = new ArrayList<>();
        for (Category category : Category.ALL) {
            for (Map.Entry<String, double[][]> entry : bySystem.entrySet()) {
                double[] series = entry.getValue()[category.index()];
                if (series.length > 0) {
                    addExtents(
                            category,
                            job.system(entry.getKey()),
                            series,
                            job.years().first(),
                            records,
                            extents);
                }
            }
        }
        return extents;
    }

    private static void addExtents(
            Category category,
            LandSystem system,
            double[] series,
            int firstYear,
            LandRecords records,
            List<Extent> to) {
        Supplier<String> text = () -> "area of " + system;
        for (int i = 0; i < series.length; i++) {
            int year = firstYear + i;
            if (series[i] > 0) {
                to.add(new Extent(
                        year, category, system, Amount.landArea(series[i], text, () -> records.rowsOf(system, year))));
            }
        }
    }
}
