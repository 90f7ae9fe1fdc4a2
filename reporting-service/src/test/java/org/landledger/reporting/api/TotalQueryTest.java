package org.landledger.reporting.api;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Series;
import org.landledger.methods.figure.Source;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Years;

class TotalQueryTest {
    private static final Years YEARS = new Years(2020, 2020);
    private static final Map<Quantity, Double> AR5 = Map.of(Quantity.CO2, 1.0, Quantity.CH4, 28.0);

    private static final Figures NORTH = figures(Map.of(
            Line.of(Category.RICE, Source.RICE, Quantity.CH4),
            2.0,
            Line.of(Category.RICE, Source.RICE, Quantity.CO2E),
            56.0,
            Line.of(Category.CROPLAND_REMAINING, Source.BIOMASS, Quantity.CO2),
            -10.0,
            Line.of(Category.CROPLAND_REMAINING, Source.BIOMASS, Quantity.CO2E),
            -10.0));
    private static final Figures SOUTH = figures(Map.of(
            Line.of(Category.FOREST_TO_CROPLAND, Source.BIOMASS, Quantity.CO2E),
            4.0,
            Line.of(Category.CROPLAND_TO_FOREST, Source.MINERAL_SOIL, Quantity.CO2E),
            -1.0));

    @Test
    void categoriesComeWithTheirParentsAndBothTotals() {
        assertThat(sums("category", null, null))
                .containsEntry("4.B.1", -10.0)
                .containsEntry("4.B", -6.0)
                .containsEntry("4", -7.0)
                .containsEntry("cropland_and_grassland", 50.0)
                .containsEntry("total", 49.0);
    }

    @Test
    void aParentCodeKeepsItsCategoriesInEachStratum() {
        assertThat(sums("stratum", "4.B", null)).isEqualTo(Map.of("North", -10.0, "South", 4.0));
    }

    @Test
    void gasesAreWeightedByTheirPotentials() {
        assertThat(sums("gas", null, null)).isEqualTo(Map.of("CH4", 56.0, "CO2", -10.0));
    }

    @Test
    void aGasThatIsAskedForByNameIsInItsOwnTonnes() {
        assertThat(sums(null, null, "CH4")).isEqualTo(Map.of("total", 2.0));
    }

    @Test
    void aMisspeltSplitIsRefused() {
        assertThatThrownBy(() -> sums("sorce", null, null)).hasMessageContaining("source");
    }

    private static Map<String, Double> sums(@Nullable String by, @Nullable String category, @Nullable String quantity) {
        return new TotalQuery(by, category, null, quantity, null)
                .add(Map.of("North", NORTH, "South", SOUTH), gas -> requireNonNull(AR5.get(gas))).stream()
                        .collect(Collectors.toMap(TotalView::group, total -> requireNonNull(total.value())));
    }

    private static Figures figures(Map<Line, Double> values) {
        NavigableMap<Line, Series> lines = new TreeMap<>();
        values.forEach((line, value) -> lines.put(line, Series.none(YEARS).with(0, value, Basis.NONE)));
        return new Figures(YEARS, lines);
    }
}
