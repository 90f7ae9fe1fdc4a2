package org.landledger.workspace.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.Digits;

/** The numbers of a plot, of which some may be unknown. */
final class Amounts {
    private Amounts() {}

    /** With NaN for each that is unknown. */
    static List<Double> of(List<? extends @Nullable Double> values) {
        return values.stream().map(value -> value == null ? Double.NaN : value).toList();
    }

    static Cell cell(double value) {
        return Cell.number(value, Digits.significant(value));
    }

    static List<Cell> row(String heading, Stream<Double> values) {
        return Stream.concat(Stream.of(Cell.text(heading)), values.map(Amounts::cell))
                .toList();
    }
}
