package org.landledger.reports.archive;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.ZipOutputStream;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.TableSpec;
import org.landledger.reports.OutputFile;
import org.landledger.reports.account.Recorded;
import org.landledger.tables.InventoryFiles;
import org.landledger.tables.Reading;
import org.landledger.tables.csv.Formulas;
import org.landledger.tables.folder.FileNames;
import org.landledger.tables.sheet.Limits;
import org.landledger.tables.sheet.UnreadableException;
import org.landledger.tables.zip.ZipOutput;

/** An open zip that may hold anything. It is read within the limits of every zip, and never unpacked by name. */
final class Zip implements Closeable {

    private final org.landledger.tables.zip.Archive zip;
    private final NavigableSet<String> files = new TreeSet<>();

    private Zip(org.landledger.tables.zip.Archive zip) {
        this.zip = zip;
        zip.names().stream()
                .filter(name -> !name.endsWith("/") || zip.size(name) > 0)
                .forEach(files::add);
    }

    static Zip open(Path path) throws IOException {
        return new Zip(org.landledger.tables.zip.Archive.open(path)
                .orElseThrow(() -> new UnreadableException(0, "it is not a whole zip. Fetch the archive again.")));
    }

    /** Without the empty entries that some programs add for folders. */
    NavigableSet<String> files() {
        return Collections.unmodifiableNavigableSet(files);
    }

    InputStream read(String name) throws IOException {
        if (!files.contains(name)) {
            throw new UnreadableException(0, Wording.quote(name) + " is missing.");
        }
        return zip.read(name);
    }

    void copy(String name, OutputStream out) throws IOException {
        try (InputStream in = read(name)) {
            in.transferTo(out);
        }
    }

    /** Reads a small table. The parser gets the cells of the named columns, in their order. */
    <T> List<T> rows(String name, List<String> columns, Function<List<String>, T> parser) throws IOException {
        try (InputStream in = read(name)) {
            if (zip.size(name) > Limits.HARMLESS_BYTES) {
                throw new UnreadableException(0, name + " is larger than " + (Limits.HARMLESS_BYTES >> 20) + " MB.");
            }
            return CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(in, StandardCharsets.UTF_8)).stream()
                    .map(row -> parser.apply(columns.stream()
                            .map(row::getField)
                            .map(Formulas::unguard)
                            .toList()))
                    .toList();
        } catch (CsvParseException | NoSuchElementException | IllegalArgumentException | UncheckedIOException e) {
            throw new UnreadableException(0, name + " is not a table of " + String.join(", ", columns) + ".");
        }
    }

    Recorded estimates() throws IOException {
        try (InputStream in = read(OutputFile.ESTIMATES.fileName())) {
            return Recorded.read(in);
        }
    }

    /** The tables under {@code inputs/}. */
    Reading inputs() throws IOException {
        return Scratch.with(this::writeInputs, InventoryFiles::read);
    }

    private void writeInputs(OutputStream out) throws IOException {
        try (ZipOutputStream inputs = ZipOutput.into(out)) {
            for (TableSpec table : Catalogue.tables()) {
                String name = FileNames.INPUTS + FileNames.of(table);
                if (files.contains(name)) {
                    inputs.putNextEntry(ZipOutput.entry(FileNames.of(table)));
                    copy(name, inputs);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
