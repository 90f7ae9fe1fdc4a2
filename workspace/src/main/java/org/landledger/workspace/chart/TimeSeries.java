package org.landledger.workspace.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/** Bars, lines and bands over the years. Each list has one value a year, which is NaN or null if it is unknown. */
public record TimeSeries(List<Integer> years, List<Trace> traces, int skippedColours) implements Plot {
    /** How a trace is drawn. */
    public enum Style {
        STACKED,
        LINE,
        TOTAL,
        COMPARISON,
        BAND
    }

    /**
     * One entry of the legend.
     *
     * @param highs the upper edge of a band, whose values are its lower edge; otherwise empty
     */
    public record Trace(Style style, String name, List<Double> values, List<Double> highs) {}

    public static TimeSeries over(List<Integer> years) {
        return new TimeSeries(List.copyOf(years), List.of(), 0);
    }

    /** Leaves the first colours to a chart beside it, where they mean something else. */
    public TimeSeries skippingColours(int count) {
        return new TimeSeries(years, traces, count);
    }

    /** A part of each year's bar. Negative parts stack downwards. */
    public TimeSeries stacked(String name, List<? extends @Nullable Double> values) {
        return with(new Trace(Style.STACKED, name, yearly(values), List.of()));
    }

    public TimeSeries line(String name, List<? extends @Nullable Double> values) {
        return with(new Trace(Style.LINE, name, yearly(values), List.of()));
    }

    /** A dark line. */
    public TimeSeries total(String name, List<? extends @Nullable Double> values) {
        return with(new Trace(Style.TOTAL, name, yearly(values), List.of()));
    }

    /** A dashed line. */
    public TimeSeries comparison(String name, List<? extends @Nullable Double> values) {
        return with(new Trace(Style.COMPARISON, name, yearly(values), List.of()));
    }

    public TimeSeries band(String name, List<? extends @Nullable Double> lows, List<? extends @Nullable Double> highs) {
        return with(new Trace(Style.BAND, name, yearly(lows), yearly(highs)));
    }

    @Override
    public void tabulate(DataTable table, String unit, Texts texts) {
        table.textColumn(texts.get("chart.year"));
        List<List<Double>> columns = new ArrayList<>();
        for (Trace trace : traces) {
            columns.add(trace.values());
            if (trace.style() == Style.BAND) {
                columns.add(trace.highs());
                table.numberColumn(texts.get("chart.low", trace.name()), unit)
                        .numberColumn(texts.get("chart.high", trace.name()), unit);
            } else {
                table.numberColumn(trace.name(), unit);
            }
        }
        IntStream.range(0, years.size())
                .forEach(i -> table.row(
                        "",
                        Amounts.row(years.get(i).toString(), columns.stream().map(column -> column.get(i)))));
    }

    private List<Double> yearly(List<? extends @Nullable Double> values) {
        if (values.size() != years.size()) {
            throw new IllegalArgumentException(values.size() + " values for " + years.size() + " years");
        }
        return Amounts.of(values);
    }

    private TimeSeries with(Trace trace) {
        return new TimeSeries(
                years, Stream.concat(traces.stream(), Stream.of(trace)).toList(), skippedColours);
    }
}
