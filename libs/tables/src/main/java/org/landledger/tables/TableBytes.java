package org.landledger.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.landledger.tables.folder.FileNames;
import org.landledger.tables.sheet.UnreadableException;
import org.landledger.tables.xlsx.XlsxFile;
import org.landledger.tables.zip.Archive;

/** How large the tables in a CSV file, a zip or a workbook are as CSV, told without reading them. */
public final class TableBytes {
    /** A cell's markup makes a sheet at least so many times as long as its CSV. */
    private static final int MARKUP = 4;

    private TableBytes() {}

    /** Gives 0 for a zip that is refused anyway, so that reading it tells why. */
    public static long of(Path file) throws IOException {
        Optional<Archive> found;
        try {
            found = Archive.open(file);
        } catch (UnreadableException refused) {
            return 0;
        }
        if (found.isEmpty()) {
            return Files.size(file);
        }
        try (Archive zip = found.get()) {
            return zip.names().contains(XlsxFile.MARK)
                    ? sizeOf(zip, name -> name.endsWith(".xml")) / MARKUP
                    : sizeOf(zip, TableBytes::isTable);
        }
    }

    private static long sizeOf(Archive zip, Predicate<String> counts) {
        return zip.names().stream().filter(counts).mapToLong(zip::size).sum();
    }

    private static boolean isTable(String path) {
        return FileNames.tableOf(path.substring(path.lastIndexOf('/') + 1)).isPresent();
    }
}
