package org.landledger.workspace.land;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.landledger.methods.inventory.LandUse;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.chart.Flows;
import org.landledger.workspace.chart.HeatMap;
import org.landledger.workspace.chart.TimeSeries;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Texts;

/** The charts and the table of a period's land. */
record LandFigures(Period period, Texts texts) {
    private static final String HECTARES = "ha";

    /** The heat map and the flow diagram; none if no land was converted. */
    List<Chart> conversions() {
        List<Flows.Flow> flows = Period.USES.stream()
                .flatMap(from -> Period.USES.stream()
                        .map(to -> new Flows.Flow(name(from), name(to), period.converted(from, to))))
                .filter(flow -> flow.value() > 0)
                .toList();
        if (flows.isEmpty()) {
            return List.of();
        }
        List<String> names = Period.USES.stream().map(this::name).toList();
        HeatMap matrix = new HeatMap(
                texts.get("chart.from"),
                texts.get("chart.to"),
                names,
                names,
                Period.USES.stream().map(this::row).toList());
        return List.of(
                new Chart("matrix", texts.get("land.matrix", span()), HECTARES, matrix)
                        .withNote(texts.get("land.matrix.note")),
                new Chart("flows", texts.get("land.flows", span()), HECTARES, new Flows(names, flows))
                        .withNote(texts.get("land.flows.note")));
    }

    DataTable balance() {
        DataTable table = new DataTable("balance", texts.get("land.balance", span())).textColumn(texts.get("land.use"));
        table.numberColumn(texts.get("land.initial", period.first().year()), HECTARES)
                .numberColumn(texts.get("land.lost"), HECTARES)
                .numberColumn(texts.get("land.gained"), HECTARES)
                .numberColumn(texts.get("land.net"), HECTARES)
                .numberColumn(texts.get("land.final", period.last().year()), HECTARES);
        period.uses().forEach(use -> table.row("", balance(name(use), List.of(use))));
        return table.row("total", balance(texts.get("land.all"), Period.USES));
    }

    /** Every use has a trace, so that it has the same colour in every chart. */
    Chart areas() {
        Unit unit = unit(year ->
                year.uses().stream().mapToDouble(LandYear.Use::finalArea).sum());
        TimeSeries plot = TimeSeries.over(period.numbers());
        for (LandUse use : Period.USES) {
            plot = plot.stacked(name(use), yearly(unit, year -> year.of(use).finalArea()));
        }
        return new Chart("areas", texts.get("land.areas"), unit.name(), plot).withNote(texts.get("land.areas.note"));
    }

    Chart remainingAndConverted(LandUse use) {
        Unit unit = unit(year -> year.of(use).finalArea());
        TimeSeries plot = TimeSeries.over(period.numbers())
                .skippingColours(Period.USES.size())
                .stacked(
                        texts.get("land.converted"),
                        yearly(unit, year -> year.of(use).convertedArea()))
                .stacked(
                        texts.get("land.remaining"),
                        yearly(
                                unit,
                                year -> year.of(use).finalArea() - year.of(use).convertedArea()));
        return new Chart("remaining-and-converted", texts.get("land.split", name(use)), unit.name(), plot)
                .withNote(texts.get("land.split.note"));
    }

    String name(LandUse use) {
        return texts.get("land.use." + use.id());
    }

    String span() {
        int first = period.first().year();
        return period.years().size() == 1
                ? Integer.toString(first)
                : first + "–" + period.last().year();
    }

    private List<Double> row(LandUse from) {
        return Period.USES.stream()
                .map(to -> from == to ? Double.NaN : period.converted(from, to))
                .toList();
    }

    private List<Cell> balance(String heading, List<LandUse> uses) {
        double initial = uses.stream().mapToDouble(period::initialArea).sum();
        double last = uses.stream().mapToDouble(period::finalArea).sum();
        return List.of(
                Cell.text(heading),
                Cell.number(initial, 0),
                moved(uses.stream().mapToDouble(period::lost).sum()),
                moved(uses.stream().mapToDouble(period::gained).sum()),
                Cell.number(last - initial, Digits.signed(last - initial, 0)),
                Cell.number(last, 0));
    }

    private Cell moved(double hectares) {
        return Cell.number(period.knowsConversions() ? hectares : Double.NaN, 0);
    }

    private Unit unit(ToDoubleFunction<LandYear> largest) {
        return Unit.fitting(HECTARES, period.years().stream().mapToDouble(largest));
    }

    private List<Double> yearly(Unit unit, ToDoubleFunction<LandYear> hectares) {
        return period.years().stream()
                .map(year -> hectares.applyAsDouble(year) / unit.size())
                .toList();
    }
}
