package org.landledger.tables.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import org.landledger.tables.sheet.UnreadableException;
import org.landledger.tables.xlsx.OtherFormats;

/** The files of an inventory, on disk or in a zip. */
public sealed interface Folder extends Closeable permits DiskFolder, ZipFolder {
    /** Opens a folder or a zip. */
    static Folder open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return new DiskFolder(path);
        }
        if (!Files.exists(path)) {
            throw new UnreadableException(0, "there is no folder, zip or workbook at " + path + ". Check the path.");
        }
        return new ZipFolder(
                OtherFormats.open(path)
                        .orElseThrow(
                                () -> new UnreadableException(
                                        0,
                                        "this is neither a folder nor a whole zip or workbook. Give the folder that holds the tables, a zip of it, or an .xlsx file.")));
    }

    /** The names at its top level, without hidden ones. That of a folder ends in a slash. */
    NavigableSet<String> names() throws IOException;

    InputStream read(String name) throws IOException;

    /** Whether it is something that a system or an editor keeps for itself. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$") || name.startsWith("__MACOSX");
    }
}
