package org.landledger.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.Parts;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.csv.CsvChunks;
import org.landledger.tables.sheet.HeaderRow;
import org.landledger.tables.sheet.NamedCells;
import org.landledger.tables.sheet.NumberStyle;
import org.landledger.tables.sheet.Numerals;
import org.landledger.tables.sheet.SheetReader;
import org.landledger.tables.sheet.UnreadableException;
import org.landledger.tables.workbook.WorkbookTables;

/**
 * Reads one table. It reports columns and numbers that it cannot read; {@link Parts#cut} then checks cells and keys
 * against their declarations.
 */
public final class TableReader {
    private TableReader() {}

    /** A CSV file as a table that knows its lines. */
    public static Table read(TableSpec spec, Path file, Findings findings) {
        return read(spec, file, ReadingSettings.NONE, findings);
    }

    /** A CSV file of an inventory that has these settings. */
    public static Table read(TableSpec spec, Path file, ReadingSettings settings, Findings findings) {
        return read(spec, () -> Files.newInputStream(file), settings, findings);
    }

    /** The bytes of a CSV file as a table that knows its lines. */
    public static Table read(TableSpec spec, byte[] csv, Findings findings) {
        return read(spec, () -> new ByteArrayInputStream(csv), ReadingSettings.NONE, findings);
    }

    /** Rows of cells by column name. These findings count rows from 1, but the table has no lines. */
    public static Table fromRows(TableSpec spec, List<Map<String, String>> rows, Findings findings) {
        if (rows.stream().allMatch(Map::isEmpty)) {
            return Table.empty(spec);
        }
        Table table = SheetReader.read(spec, NamedCells.of(rows), findings);
        if (spec.rows() == TableSpec.Rows.ADD_UP && !findings.hasErrors()) {
            refuseIdleRows(table, rows, findings);
        }
        return Table.of(spec, table.size(), table.columns());
    }

    /** A row that gives no amount would leave the stored one standing, which is not what its sender means. */
    private static void refuseIdleRows(Table table, List<Map<String, String>> rows, Findings findings) {
        BitSet read = new BitSet();
        IntStream.range(0, table.size()).map(table::line).forEach(read::set);
        for (int line = 1; line <= rows.size(); line++) {
            if (!read.get(line) && !rows.get(line - 1).values().stream().allMatch(String::isBlank)) {
                findings.add(Finding.at(
                        Severity.ERROR,
                        table.spec().name(),
                        line,
                        "",
                        "gives no amount. Give a number, or delete the row."));
            }
        }
    }

    static Table read(TableSpec spec, Opener file, ReadingSettings settings, Findings findings) {
        return settle(spec, numerals -> Pass.over(spec, file, settings, numerals), settings, findings);
    }

    static Table readSheets(TableSpec spec, WorkbookTables workbook, ReadingSettings settings, Findings findings) {
        return settle(spec, numerals -> Pass.over(spec, workbook, settings, numerals), settings, findings);
    }

    /** The number that shows the decimal mark may be the last, so a file is read again if it was presumed wrongly. */
    private static Table settle(TableSpec spec, Passes file, ReadingSettings settings, Findings findings) {
        try {
            Numerals presumed = new Numerals(settings.numbers().orElse(NumberStyle.POINT));
            Pass pass = file.read(presumed);
            NumberStyle shown = presumed.shown(settings.numbers(), pass.usual());
            if (!presumed.agreesWith(shown)) {
                pass = file.read(new Numerals(shown));
            }
            findings.addAll(pass.findings());
            return settings.renames().words(pass.table(), findings);
        } catch (IOException e) {
            findings.add(UnreadableException.finding(spec.name(), e));
            return Table.empty(spec);
        }
    }

    /**
     * One reading of a file.
     *
     * @param usual the style of numbers that goes with its separator
     */
    private record Pass(Table table, List<Finding> findings, NumberStyle usual) {
        static Pass over(TableSpec spec, WorkbookTables workbook, ReadingSettings settings, Numerals numerals)
                throws IOException {
            try (WorkbookTables.Slices slices = workbook.slices(spec)) {
                Findings findings = new Findings();
                Table table = SheetReader.read(
                        spec, slices, numerals, settings.renames().headings(spec), findings);
                return new Pass(table, findings.list(), NumberStyle.UNKNOWN);
            }
        }

        static Pass over(TableSpec spec, Opener file, ReadingSettings settings, Numerals numerals) throws IOException {
            try (InputStream in = file.open()) {
                Findings findings = new Findings();
                CsvChunks chunks = new CsvChunks(in, settings.encoding(), cells -> HeaderRow.namesAmong(spec, cells));
                Table table = SheetReader.read(
                        spec, chunks, numerals, settings.renames().headings(spec), findings);
                chunks.guess().ifPresent(guess -> findings.add(Finding.of(Severity.WARNING, spec.name(), guess)));
                return new Pass(
                        table, findings.list(), chunks.splitsAtCommas() ? NumberStyle.PLAIN : NumberStyle.UNKNOWN);
            }
        }
    }

    @FunctionalInterface
    private interface Passes {
        Pass read(Numerals numerals) throws IOException;
    }

    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }
}
