package org.landledger.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * A {@code .tar.gz} of one folder, whose bytes depend on its files' names and contents alone. A jar that comes again is
 * stored as a hard link, which Maven's assembly plugin cannot do: the five services share nearly all their libraries.
 */
final class Tarball implements Closeable {
    private static final int PLAIN = 0b110_100_100;
    private static final int EXECUTABLE = 0b111_101_101;

    private final TarArchiveOutputStream tar;
    private final String top;
    private final FileTime time;
    private final Set<String> folders = new HashSet<>();
    private final Map<String, String> jarsByHash = new HashMap<>();
    private final StringBuilder checksums = new StringBuilder();

    Tarball(Path file, String top, Instant time) throws IOException {
        GzipParameters gzip = new GzipParameters();
        // Jars are compressed already.
        gzip.setCompressionLevel(Deflater.BEST_SPEED);
        gzip.setBufferSize(1 << 16);
        this.tar = new TarArchiveOutputStream(
                new BufferedOutputStream(new GzipCompressorOutputStream(Files.newOutputStream(file), gzip), 1 << 16),
                UTF_8.name());
        this.top = top;
        this.time = FileTime.from(time);
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    }

    /** Adds a file, or all that is in a folder, under a name that is relative to the top folder. */
    void copy(Path source, String name) throws IOException {
        List<Path> files;
        try (Stream<Path> tree = Files.walk(source)) {
            files = tree.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path file : files) {
            String place = Path.of(name).resolve(source.relativize(file)).toString();
            add(place.replace(File.separatorChar, '/'), Files.readAllBytes(file));
        }
    }

    void write(String name, String text) throws IOException {
        add(name, text.getBytes(UTF_8));
    }

    /** Lists the files added so far, as {@code sha256sum --check} reads them. */
    void writeChecksums(String name) throws IOException {
        write(name, checksums.toString());
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }

    private void add(String name, byte[] content) throws IOException {
        String path = top + "/" + name;
        addFoldersAbove(path);
        String hash = DigestUtils.sha256Hex(content);
        checksums.append(hash).append("  ").append(name).append('\n');
        // Only jars are linked: an edit to one example must not show in another.
        String twin = name.endsWith(".jar") ? jarsByHash.putIfAbsent(hash, path) : null;
        if (twin == null) {
            put(new TarArchiveEntry(path), name.startsWith("bin/") ? EXECUTABLE : PLAIN, content);
        } else {
            TarArchiveEntry link = new TarArchiveEntry(path, TarConstants.LF_LINK);
            link.setLinkName(twin);
            put(link, PLAIN, new byte[0]);
        }
    }

    private void addFoldersAbove(String path) throws IOException {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String folder = path.substring(0, slash + 1);
            if (folders.add(folder)) {
                put(new TarArchiveEntry(folder), EXECUTABLE, new byte[0]);
            }
        }
    }

    private void put(TarArchiveEntry entry, int mode, byte[] content) throws IOException {
        entry.setMode(mode);
        entry.setLastModifiedTime(time);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
    }
}
