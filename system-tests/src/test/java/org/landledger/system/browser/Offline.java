package org.landledger.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.cli.Landledger;

/** The command with no server, whose output is what the pages must show. */
final class Offline {
    private Offline() {}

    static void run(Object... words) {
        StringWriter said = new StringWriter();
        int exitCode = Landledger.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.of(words).map(String::valueOf).toArray(String[]::new));
        assertThat(exitCode).as(said.toString()).isZero();
    }

    /** Adds up the values of the rows that have the given cells, for each cell of a column. */
    static Map<String, Double> sums(Path estimates, String column, Map<String, String> cells) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(estimates)) {
            return rows.stream()
                    .filter(row -> row.getFieldsAsMap().entrySet().containsAll(cells.entrySet()))
                    .filter(row -> !row.getField("value").isEmpty())
                    .collect(Collectors.groupingBy(
                            row -> row.getField(column),
                            Collectors.summingDouble(row -> Double.parseDouble(row.getField("value")))));
        }
    }
}
