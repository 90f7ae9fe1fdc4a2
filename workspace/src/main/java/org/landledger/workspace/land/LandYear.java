package org.landledger.workspace.land;

import java.util.List;
import java.util.Map;
import org.landledger.methods.inventory.LandUse;

/**
 * The land matrix of one year as the API gives it, in hectares.
 *
 * @param areasAlone whether some land is known by its areas alone (Approach 1)
 */
record LandYear(int year, boolean areasAlone, List<Use> uses) {
    /**
     * One row of the matrix.
     *
     * @param to what went to each use; empty if no conversion can be known
     */
    record Use(String use, double initialArea, double finalArea, double convertedArea, Map<String, Double> to) {}

    Use of(LandUse use) {
        return uses.stream()
                .filter(row -> row.use().equals(use.id()))
                .findFirst()
                .orElseThrow();
    }
}
