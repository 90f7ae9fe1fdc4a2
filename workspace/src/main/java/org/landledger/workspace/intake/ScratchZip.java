package org.landledger.workspace.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.landledger.tables.zip.ZipOutput;
import org.landledger.workspace.web.Form;

/** A zip on disk, for as long as one request needs it. Of two files with one name, it takes the first. */
final class ScratchZip implements Closeable {
    static final String MEDIA_TYPE = "application/zip";

    private final Path path;
    private final OutputStream file;
    private final ZipOutputStream zip;
    private final Set<String> names = new HashSet<>();

    ScratchZip() throws IOException {
        path = Files.createTempFile("landledger-upload", ".zip");
        file = Files.newOutputStream(path);
        zip = ZipOutput.into(file);
    }

    void add(String name, InputStream content) throws IOException {
        if (names.add(name)) {
            zip.putNextEntry(ZipOutput.entry(name));
            content.transferTo(zip);
        }
    }

    void add(List<Form.Upload> uploads) throws IOException {
        for (Form.Upload upload : uploads) {
            try (InputStream in = Files.newInputStream(upload.path())) {
                add(upload.fileName(), in);
            }
        }
    }

    /** Takes the wanted files of another zip, and closes it. */
    void addFrom(InputStream other, Predicate<String> isWanted) throws IOException {
        try (ZipInputStream in = new ZipInputStream(other)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (isWanted.test(entry.getName())) {
                    add(entry.getName(), in);
                }
            }
        }
    }

    /** Ends the zip, and tells where it is. */
    Path finish() throws IOException {
        zip.close();
        file.close();
        return path;
    }

    @Override
    public void close() throws IOException {
        try {
            file.close();
        } finally {
            Files.deleteIfExists(path);
        }
    }
}
