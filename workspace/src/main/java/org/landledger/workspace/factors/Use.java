package org.landledger.workspace.factors;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.CoreTables;

/**
 * A row of factors, and where a run used it.
 *
 * @param origin the table that holds the row, or {@link #DEFAULT}
 * @param defaults the values that a national row stood in for, ascending
 * @param strata empty if the run did not use it
 */
record Use(
        String factor,
        Map<String, String> keys,
        double value,
        @Nullable Double low,
        @Nullable Double high,
        String unit,
        String source,
        String origin,
        List<Double> defaults,
        List<String> strata) {
    static final String OWN = "factors";
    static final String SHARED = "shared_factors";
    static final String DEFAULT = "edition";

    /** A row of the inventory's own as it stands now, with what the run made of the row that had its key. */
    static Use ofOwn(Map<String, String> row, List<Use> used) {
        String factor = row.getOrDefault("factor", "");
        Map<String, String> keys = new HashMap<>(row);
        keys.keySet().removeIf(CoreTables.FACTORS::declares);
        List<Use> same = used.stream()
                .filter(use -> use.origin.equals(OWN) && use.factor.equals(factor) && use.keys.equals(keys))
                .toList();
        return new Use(
                factor,
                keys,
                Double.parseDouble(row.getOrDefault("value", "NaN")),
                null,
                null,
                same.isEmpty() ? row.getOrDefault("unit", "") : same.get(0).unit,
                row.getOrDefault("source", ""),
                OWN,
                same.stream()
                        .flatMap(use -> use.defaults.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                same.stream()
                        .flatMap(use -> use.strata.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The key cells of its row. */
    Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("factor", factor));
        cells.putAll(keys);
        return cells;
    }
}
