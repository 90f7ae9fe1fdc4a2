package org.landledger.tables.csv;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CsvOutputTest {

    @Provide
    Arbitrary<List<List<String>>> rows() {
        Arbitrary<String> text = Arbitraries.of("a", ",", "\"", "\n", "\r", "#", "=", "'", " ", "é", "🌾")
                .list()
                .ofMaxSize(3)
                .map(letters -> String.join("", letters));
        return Arbitraries.integers()
                .between(1, 3)
                .flatMap(width -> text.list().ofSize(width).list().ofMinSize(1).ofMaxSize(8));
    }

    @Property(tries = 300, seed = "1")
    void textIsWrittenAsFastCsvWritesItWhetherOrNotItIsEncodedBeforehand(@ForAll("rows") List<List<String>> rows)
            throws IOException {
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(expected)) {
            rows.forEach(
                    row -> writer.writeRecord(row.stream().map(Formulas::guard).toList()));
        }
        ByteArrayOutputStream oneByOne = new ByteArrayOutputStream();
        ByteArrayOutputStream together = new ByteArrayOutputStream();
        CsvOutput cells = new CsvOutput(oneByOne, rows.get(0).size());
        CsvOutput encoded = new CsvOutput(together, rows.get(0).size());
        for (List<String> row : rows) {
            row.forEach(cells::text);
            cells.endRow();
            encoded.text(row.get(0))
                    .texts(new CsvOutput.Following(row.stream().skip(1).toArray(String[]::new)))
                    .endRow();
        }
        cells.finish();
        encoded.finish();

        assertThat(oneByOne.toByteArray()).isEqualTo(expected.toByteArray());
        assertThat(together.toByteArray()).isEqualTo(expected.toByteArray());
    }

    @Provide
    Arbitrary<BigDecimal> decimals() {
        return Arbitraries.longs()
                .between(-999_999_999_999_999L, 999_999_999_999_999L)
                .flatMap(
                        digits -> Arbitraries.integers().between(0, 24).map(scale -> BigDecimal.valueOf(digits, scale)))
                .filter(decimal -> decimal.abs().doubleValue() >= 1e-9);
    }

    /** A double holds any 15 digits, so they are also its shortest. */
    @Property(tries = 1000, seed = "1")
    void aNumberOfUpToFifteenDigitsIsSpeltOut(@ForAll("decimals") BigDecimal decimal) throws IOException {
        assertThat(written(Double.parseDouble(decimal.toString())))
                .isEqualTo(decimal.stripTrailingZeros().toPlainString() + "\n");
    }

    @Test
    void numbersAtTheEdgesOfEachFormAreWritten() throws IOException {
        assertThat(written(-0.0, Double.NaN, 1e-9, 1e-9, 9e-10, -1e-4, Integer.MIN_VALUE, 0x1p31, 1e7 + 0.5, 2e15))
                .isEqualTo("0,,0.000000001,0.000000001,9.0E-10,-0.0001,-2147483648,2147483648,10000000.5,2.0E15\n");
    }

    private static String written(double... values) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(out, values.length);
        for (double value : values) {
            csv.number(value);
        }
        csv.endRow();
        csv.finish();
        return out.toString(StandardCharsets.UTF_8);
    }
}
