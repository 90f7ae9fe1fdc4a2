package org.landledger.workspace.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Api;

class ChartTest {
    private static final TimeSeries TWO_YEARS = TimeSeries.over(List.of(2000, 2001));

    @Test
    void aDownloadKeepsEveryDigitAndLeavesUnknownValuesBlank() throws IOException {
        Plot plot = TWO_YEARS
                .stacked("Soil", Arrays.asList(1234.5678, null))
                .band("Range", List.of(-1.5, 2.5), List.of(3.5, Double.NaN));

        assertThat(csv(plot))
                .containsExactly(
                        "Year,Soil (t),Range: low (t),Range: high (t)", "2000,1234.5678,-1.5,3.5", "2001,,2.5,");
    }

    @Test
    void aWaterfallEndsAtItsStartPlusItsChanges() throws IOException {
        Plot plot = Waterfall.from("Before", 10.5)
                .step("Data", -14.25)
                .step("Factors", 1.5)
                .to("After");

        assertThat(csv(plot)).endsWith("Before,,10.5", "Data,-14.25,-3.75", "Factors,1.5,-2.25", "After,,-2.25");
    }

    @Test
    void aTraceNeedsOneValueForEachYear() {
        assertThatThrownBy(() -> TWO_YEARS.line("Soil", List.of(1.0))).hasMessage("1 values for 2 years");
    }

    @Test
    void theBrowserIsToldTheKindOfPlotAndWhichStepsAreTotals() throws IOException {
        JsonNode plot = Api.JSON
                .readTree(new Chart("c", "Title", "t", Waterfall.from("Before", Double.NaN)).json())
                .get("plot");

        assertThat(plot.get("kind").asText()).isEqualTo("Waterfall");
        assertThat(plot.at("/steps/0/isTotal").asBoolean()).isTrue();
        assertThat(plot.at("/steps/0/level").asText()).isEqualTo("NaN");
    }

    private static List<String> csv(Plot plot) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Chart("c", "Title", "t", plot).writeCsv(out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
