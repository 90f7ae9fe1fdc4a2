package org.landledger.revisions.outcome;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Series;
import org.landledger.methods.figure.Source;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Years;
import org.landledger.revisions.binary.Decoder;
import org.landledger.revisions.binary.Encoder;

/** Writes figures line by line. The few distinct bases come first, and each figure names its own by number. */
final class FiguresCodec {
    private static final int NO_FIGURE = -1;

    private FiguresCodec() {}

    static void write(Figures figures, Encoder out) {
        int years = figures.years().count();
        Map<Basis, Integer> bases = new LinkedHashMap<>();
        Map<Line, int[]> numbers = new HashMap<>();
        figures.lines().forEach((line, series) -> numbers.put(line, number(series, years, bases)));
        out.integer(figures.years().first()).integer(figures.years().last());
        out.list(
                bases.keySet(),
                basis -> out.integer(basis.flags())
                        .list(basis.gaps(), gap -> out.text(gap.kind().id()).text(gap.note())));
        out.list(figures.lines().entrySet(), entry -> {
            Line line = entry.getKey();
            Series series = entry.getValue();
            write(line, out);
            int[] basisOfYear = requireNonNull(numbers.get(line));
            for (int year = 0; year < years; year++) {
                out.integer(basisOfYear[year]);
                if (series.has(year)) {
                    out.number(series.value(year));
                }
            }
        });
    }

    /** The number of each year's basis among those met so far. */
    @SuppressWarnings("ReferenceEquality") // Only spares work.
    private static int[] number(Series series, int years, Map<Basis, Integer> bases) {
        int[] numbers = new int[years];
        for (int year = 0; year < years; year++) {
            if (!series.has(year)) {
                numbers[year] = NO_FIGURE;
            } else if (year > 0 && series.has(year - 1) && series.basis(year - 1) == series.basis(year)) {
                numbers[year] = numbers[year - 1];
            } else {
                bases.putIfAbsent(series.basis(year), bases.size());
                numbers[year] = requireNonNull(bases.get(series.basis(year)));
            }
        }
        return numbers;
    }

    static Figures read(Decoder in) {
        Years years = new Years(in.integer(), in.integer());
        List<Basis> bases =
                in.list(() -> Basis.of(in.integer(), in.list(() -> new Gap(Gap.Kind.ofId(in.text()), in.text()))));
        NavigableMap<Line, Series> lines = new TreeMap<>();
        in.list(() -> Map.entry(line(in), series(in, years.count(), bases)))
                .forEach(entry -> lines.put(entry.getKey(), entry.getValue()));
        return new Figures(years, lines);
    }

    static void write(Line line, Encoder out) {
        out.text(line.category().code())
                .text(line.source().id())
                .text(line.quantity().id())
                .text(line.part());
    }

    static Line line(Decoder in) {
        return new Line(
                Category.ofCode(in.text()).orElseThrow(),
                Source.ofId(in.text()).orElseThrow(),
                Quantity.ofId(in.text()).orElseThrow(),
                in.text());
    }

    private static Series series(Decoder in, int years, List<Basis> known) {
        double[] values = new double[years];
        Basis[] bases = new Basis[years];
        for (int year = 0; year < years; year++) {
            int basis = in.integer();
            if (basis != NO_FIGURE) {
                bases[year] = known.get(basis);
                values[year] = in.number();
            }
        }
        return new Series(values, bases);
    }
}
