package org.landledger.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipOutputStream;
import org.landledger.methods.calculation.Checks;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Parts;
import org.landledger.methods.spelling.Respelling;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.folder.FileNames;
import org.landledger.tables.folder.Folder;
import org.landledger.tables.sheet.UnreadableException;
import org.landledger.tables.workbook.WorkbookWriter;
import org.landledger.tables.xlsx.XlsxFile;
import org.landledger.tables.zip.ZipOutput;

/** An inventory as a folder of CSV files, a zip of one, or a workbook. */
public final class InventoryFiles {
    private InventoryFiles() {}

    /** Reads every table and checks its cells and keys. Bad input gives findings, not an exception. */
    public static Reading read(Path path) {
        return read(path, Renames.NONE);
    }

    /** Reads every table, with some of its names taken as others. */
    public static Reading read(Path path, Renames renames) {
        Reading reading = read(path, Set.copyOf(Catalogue.names()), renames, table -> {});
        return new Reading(reading.inventory(), Checks.withUnknownNames(reading.inventory(), reading.findings()));
    }

    /** Reads the named tables alone, as when only the settings are wanted. */
    public static Reading read(Path path, Set<String> tables) {
        return read(path, tables, Renames.NONE, table -> {});
    }

    /** Shows each table to the watcher before its cells are checked. */
    static Reading read(Path path, Set<String> tables, Renames renames, Consumer<Table> watcher) {
        Findings findings = new Findings();
        Inventory inventory = Inventory.ofParts(List.of());
        try (TableSource source = TableSource.open(path, findings)) {
            ReadingSettings settings = ReadingSettings.of(source, renames);
            for (TableSpec spec : ownersFirst(source)) {
                if (tables.contains(spec.name())) {
                    Table table = Respelling.of(source.read(spec, settings, findings), inventory, findings);
                    watcher.accept(table);
                    inventory = inventory.with(spec, Parts.cut(table, inventory, findings));
                }
            }
        } catch (IOException e) {
            findings.add(UnreadableException.finding("", e));
        }
        return new Reading(inventory, findings.list());
    }

    private static List<TableSpec> ownersFirst(TableSource source) throws UnreadableException {
        List<TableSpec> tables = new ArrayList<>(Catalogue.tables());
        tables.retainAll(source.tables());
        if (tables.isEmpty()) {
            throw new UnreadableException(0, "there is no table here. " + source.cure());
        }
        tables.sort(Respelling.ORDER);
        return tables;
    }

    /** Goes by the file's content. One that cannot be opened is no workbook. */
    public static boolean isWorkbook(Path path) {
        try {
            return Files.isRegularFile(path) && XlsxFile.isWorkbook(path);
        } catch (IOException e) {
            return false;
        }
    }

    /** The name of the folder, or of the file without its ending. */
    public static String name(Path path) {
        Path last = path.toAbsolutePath().normalize().getFileName();
        String name = last == null ? "inventory" : last.toString();
        return Files.isDirectory(path) ? name : name.replaceFirst("(?i)(?<=.)\\.(zip|xls[xm])$", "");
    }

    /**
     * Zips a folder for sending, or copies a file, and leaves the stream open. Files that hold no table travel as empty
     * entries: they stay private, and reading gives the same findings.
     */
    public static void pack(Path path, OutputStream out) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.copy(path, out);
            return;
        }
        try (Folder folder = Folder.open(path);
                ZipOutputStream zip = ZipOutput.onAllCoresInto(out)) {
            NavigableSet<String> names = folder.names();
            Collection<String> tables = FileNames.tables(names).values();
            for (String name : names) {
                zip.putNextEntry(ZipOutput.entry(name));
                if (tables.contains(name)) {
                    copy(folder, name, zip);
                }
            }
        }
    }

    private static void copy(Folder folder, String name, OutputStream out) throws IOException {
        try (InputStream in = folder.read(name)) {
            in.transferTo(out);
        }
    }

    /** Writes a zip with a file for each table that has rows, and leaves the stream open. */
    public static void writeZip(Inventory inventory, OutputStream out) throws IOException {
        try (ZipOutputStream zip = ZipOutput.into(out)) {
            for (TableSpec spec : inventory.tables()) {
                zip.putNextEntry(ZipOutput.entry(FileNames.of(spec)));
                TableWriter.write(inventory.table(spec), zip);
            }
        }
    }

    /** Writes a file for each table that has rows, in place of any of that name. Other files are left alone. */
    public static void writeFolder(Inventory inventory, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (TableSpec spec : inventory.tables()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(FileNames.of(spec)))) {
                TableWriter.write(inventory.table(spec), out);
            }
        }
    }

    /** Writes a workbook with a sheet for each table that has rows, and leaves the stream open. */
    public static void writeWorkbook(Inventory inventory, OutputStream out) throws IOException {
        WorkbookWriter workbook = new WorkbookWriter(inventory.tables(), out);
        for (TableSpec spec : inventory.tables()) {
            Table table = inventory.table(spec);
            workbook.add(table, TableWriter.header(table));
        }
        workbook.finish();
    }
}
