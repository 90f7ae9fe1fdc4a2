package org.landledger.workspace.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

class BreakdownTest {
    private static final Texts TEXTS = new Texts(Locale.ENGLISH);
    private static final Link INVENTORY = Link.to("inventories", "demo");

    @Test
    void strataBeyondTheColoursAreDrawnAsOne() {
        Totals strata = new Totals(IntStream.rangeClosed(1, 10)
                .mapToObj(size -> new Total("S" + size, 2020, (double) size, ""))
                .toList());
        Totals whole = new Totals(List.of(new Total("total", 2020, 55.0, "")));

        List<TimeSeries.Trace> bars = new Breakdown(Selection.netOf("total"), Split.STRATUM, whole, strata)
                .bars(TEXTS)
                .traces();

        assertThat(bars).hasSize(8);
        assertThat(bars.get(7).name()).isEqualTo("3 others");
        assertThat(bars.get(7).values()).containsExactly(6.0);
    }

    @Test
    void aChartOfTheWholeStopsAtConvertedLand() {
        assertThat(cropland("cropland_and_grassland").layers()).containsExactly("4.B.1", "4.B.2");
    }

    @Test
    void aChartOfCroplandShowsEachConversion() {
        assertThat(cropland("4.B").layers()).containsExactly("4.B.1", "4.B.2.a");
    }

    @Test
    void aNumberLeadsToItsExplanationAndANameToItsSources() {
        List<DataTable.Line> lines = new ResultTable(cropland("4.B"), TEXTS, INVENTORY, List.of(2020))
                .whole()
                .lines();

        assertThat(lines)
                .extracting(line -> line.cells().get(1).text())
                .containsExactly("−300.0", "100.0*", "100.0*", "NO", "−200.0*");
        assertThat(lines.get(0).cells())
                .extracting(cell -> String.valueOf(cell.link()))
                .containsExactly(
                        "/inventories/demo/results?category=4.B.1&quantity=CO2e&by=source",
                        "/inventories/demo/explanation?year=2020&category=4.B.1&quantity=CO2e");
    }

    @Test
    void aLongSeriesIsShownByItsEndsAndItsRoundYears() {
        assertThat(ResultTable.landmarks(
                        IntStream.rangeClosed(1998, 2013).boxed().toList()))
                .containsExactly(1998, 2000, 2005, 2010, 2012, 2013);
    }

    private static Breakdown cropland(String selected) {
        Totals totals = new Totals(List.of(
                new Total("cropland_and_grassland", 2020, -200_000.0, "NE,NO"),
                new Total("4.B", 2020, -200_000.0, "NE,NO"),
                new Total("4.B.1", 2020, -300_000.0, ""),
                new Total("4.B.2", 2020, 100_000.0, "NE,NO"),
                new Total("4.B.2.a", 2020, 100_000.0, "NE"),
                new Total("4.B.2.b", 2020, null, "NO")));
        return new Breakdown(Selection.netOf(selected), Split.CATEGORY, totals, totals);
    }
}
