package org.landledger.reporting.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.land.LandMatrix;

/**
 * The land matrix of one year, in hectares.
 *
 * @param areasAlone whether some land is known by its areas alone (Approach 1), and so counts as unchanged
 */
public record LandView(int year, boolean areasAlone, List<UseView> uses) {
    /**
     * One row of the matrix.
     *
     * @param convertedArea the part of the final area that is reported as converted to this use
     * @param to the land that went to each use in the year, or stayed; empty if no conversion can be known
     */
    public record UseView(
            String use, double initialArea, double finalArea, double convertedArea, Map<String, Double> to) {}

    static List<LandView> of(Figures figures) {
        return figures.years().stream()
                .mapToObj(year -> of(year, LandMatrix.of(figures, year)))
                .toList();
    }

    private static LandView of(int year, LandMatrix matrix) {
        return new LandView(
                year,
                matrix.hasAreasAlone(),
                Arrays.stream(LandUse.values()).map(use -> row(matrix, use)).toList());
    }

    private static UseView row(LandMatrix matrix, LandUse use) {
        Map<String, Double> moved = new LinkedHashMap<>();
        if (matrix.hasTransitions()) {
            Arrays.stream(LandUse.values()).forEach(to -> moved.put(to.id(), matrix.hectares(use, to)));
        }
        return new UseView(use.id(), matrix.initialArea(use), matrix.finalArea(use), matrix.convertedArea(use), moved);
    }
}
