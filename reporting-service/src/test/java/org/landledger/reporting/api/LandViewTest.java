package org.landledger.reporting.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.methods.calculation.Calculation;
import org.landledger.reporting.Samples;
import org.landledger.reporting.api.LandView.UseView;

class LandViewTest {
    @Test
    void aYearHasItsOwnConversionsAndTheConvertedAreaOfEarlierYearsToo(@TempDir Path folder) throws IOException {
        LandView year = LandView.of(
                        Calculation.run(Samples.read(Samples.tables(), folder).inventory())
                                .national())
                .get(3);
        UseView cropland = year.uses().get(1);
        UseView grassland = year.uses().get(2);

        assertThat(year.year()).isEqualTo(2003);
        assertThat(grassland.to()).containsEntry("cropland", 70.0).containsEntry("grassland", 1700.0 - 100 - 70);
        assertThat(grassland.convertedArea()).isZero();
        assertThat(List.of(cropland.initialArea(), cropland.finalArea(), cropland.convertedArea()))
                .containsExactly(100.0, 170.0, 170.0);
    }
}
