package org.landledger.tables;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.folder.FileNames;
import org.landledger.tables.folder.Folder;
import org.landledger.tables.sheet.UnreadableException;
import org.landledger.tables.workbook.WorkbookTables;
import org.landledger.tables.xlsx.XlsxFile;

/** Where the tables of an inventory are read from. */
sealed interface TableSource extends Closeable {
    /** Tells a folder, a zip and a workbook apart by their content, and reports the files or sheets that hold no table. */
    static TableSource open(Path path, Findings findings) throws IOException {
        if (InventoryFiles.isWorkbook(path)) {
            XlsxFile file = XlsxFile.open(path);
            return new Workbook(file, new WorkbookTables(file, findings));
        }
        Folder folder = Folder.open(path);
        NavigableSet<String> names = folder.names();
        Map<TableSpec, String> files = FileNames.tables(names);
        if (files.isEmpty() && names.contains(FileNames.INPUTS)) {
            folder.close();
            throw new UnreadableException(
                    0,
                    "there is no table here, but a folder " + FileNames.INPUTS
                            + " as in an archive. Give that folder, after unzipping if this is a zip.");
        }
        FileNames.reportOthers(names, findings);
        return new CsvFiles(folder, files);
    }

    Set<TableSpec> tables();

    /** Reads one of its {@link #tables}. */
    Table read(TableSpec spec, ReadingSettings settings, Findings findings);

    /** What to do if it has no table. */
    String cure();

    record CsvFiles(Folder folder, Map<TableSpec, String> files) implements TableSource {
        @Override
        public Set<TableSpec> tables() {
            return files.keySet();
        }

        @Override
        public Table read(TableSpec spec, ReadingSettings settings, Findings findings) {
            return TableReader.read(spec, () -> folder.read(requireNonNull(files.get(spec))), settings, findings);
        }

        @Override
        public String cure() {
            return "Give the folder that holds settings.csv and the activity data, or the workbook itself.";
        }

        @Override
        public void close() throws IOException {
            folder.close();
        }
    }

    record Workbook(XlsxFile file, WorkbookTables sheets) implements TableSource {
        @Override
        public Set<TableSpec> tables() {
            return sheets.tables();
        }

        @Override
        public Table read(TableSpec spec, ReadingSettings settings, Findings findings) {
            return TableReader.readSheets(spec, sheets, settings, findings);
        }

        @Override
        public String cure() {
            return "Name each sheet for its table, such as settings, strata and areas, or start from landledger init.";
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
