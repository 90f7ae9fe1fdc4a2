package org.landledger.reports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Series;
import org.landledger.methods.inventory.Years;
import org.landledger.tables.csv.CsvOutput;
import org.landledger.tables.csv.CsvOutput.Following;

/** Writes {@linkplain Figures#estimates estimates} as CSV, encoding the words of each line and basis once. */
final class EstimateRows {
    private static final List<String> COLUMNS =
            List.of("year", "category", "source", "quantity", "value", "unit", "notation", "note", "tier", "factors");
    private static final int STRATA_AT_ONCE = 16;

    private final CsvOutput csv;
    private final Map<Line, Following> names = new HashMap<>();
    private final Map<String, Following> units = new HashMap<>();
    private final Map<Basis, Following> bases = new HashMap<>();

    private EstimateRows(CsvOutput csv) {
        this.csv = csv;
    }

    static void write(Figures national, OutputStream out) throws IOException {
        new EstimateRows(new CsvOutput(out, COLUMNS)).writeRows(null, national);
    }

    /** Strata are printed on all processors, a few at a time so that the file is never held whole. */
    static void write(NavigableMap<String, Figures> byStratum, OutputStream out) throws IOException {
        new CsvOutput(out, Stream.concat(Stream.of("stratum"), COLUMNS.stream()).toList()).finish();
        List<Map.Entry<String, Figures>> strata = List.copyOf(byStratum.entrySet());
        List<Page> pages = Stream.generate(Page::new).limit(STRATA_AT_ONCE).toList();
        for (int from = 0; from < strata.size(); from += STRATA_AT_ONCE) {
            List<Map.Entry<String, Figures>> some =
                    strata.subList(from, Math.min(from + STRATA_AT_ONCE, strata.size()));
            IntStream.range(0, some.size()).parallel().forEach(i -> pages.get(i).print(some.get(i)));
            for (Page page : pages.subList(0, some.size())) {
                page.bytes.writeTo(out);
            }
        }
        out.flush();
    }

    private void writeRows(@Nullable String stratum, Figures figures) throws IOException {
        Row[] rows = figures.wholeEstimates().entrySet().stream()
                .map(line -> new Row(line.getKey(), line.getValue()))
                .toArray(Row[]::new);
        Years years = figures.years();
        for (int index = 0; index < years.count(); index++) {
            for (Row row : rows) {
                row.write(stratum, years.first() + index, index);
            }
        }
        csv.finish();
    }

    /** The rows of one stratum after another, in memory. */
    private static final class Page {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final EstimateRows rows = new EstimateRows(new CsvOutput(bytes, 1 + COLUMNS.size()));

        void print(Map.Entry<String, Figures> stratum) {
            bytes.reset();
            try {
                rows.writeRows(stratum.getKey(), stratum.getValue());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A line's row, year after year. */
    private final class Row {
        private final Series series;
        private final Following name;
        private final Following unit;
        private Basis basis = Basis.NONE;
        private Following basisCells = cellsOf(Basis.NONE);

        Row(Line line, Series series) {
            this.series = series;
            this.name = names.computeIfAbsent(
                    line,
                    unused -> new Following(
                            line.category().code(),
                            line.source().id(),
                            line.quantity().id()));
            this.unit = units.computeIfAbsent(line.quantity().unit(), Following::new);
        }

        void write(@Nullable String stratum, int year, int index) throws IOException {
            if (!series.has(index)) {
                return;
            }
            if (!Objects.equals(series.basis(index), basis)) {
                basis = series.basis(index);
                basisCells = cellsOf(basis);
            }
            if (stratum != null) {
                csv.text(stratum);
            }
            csv.number(year)
                    .texts(name)
                    .number(series.value(index))
                    .texts(unit)
                    .texts(basisCells)
                    .endRow();
        }
    }

    private Following cellsOf(Basis basis) {
        return bases.computeIfAbsent(
                basis, unused -> new Following(basis.notation(), basis.note(), basis.tierText(), basis.factorsText()));
    }
}
