package org.landledger.cli.process;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Keeps a log from growing without limit. The file is copied and emptied, not renamed, since its process holds it open
 * for appending. A line written between those two steps is lost.
 *
 * @param bytes the size above which a log is rotated
 * @param kept how many earlier files stay, named {@code .1} for the newest
 */
record LogRotation(long bytes, int kept) {
    static final LogRotation DEFAULT = new LogRotation(10L << 20, 3);

    void apply(Path log) throws IOException {
        if (Files.size(log) <= bytes) {
            return;
        }
        for (int age = kept - 1; age >= 1; age--) {
            if (Files.exists(earlier(log, age))) {
                Files.move(earlier(log, age), earlier(log, age + 1), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.copy(log, earlier(log, 1), StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel file = FileChannel.open(log, StandardOpenOption.WRITE)) {
            file.truncate(0);
        }
    }

    private static Path earlier(Path log, int age) {
        return log.resolveSibling(log.getFileName() + "." + age);
    }
}
