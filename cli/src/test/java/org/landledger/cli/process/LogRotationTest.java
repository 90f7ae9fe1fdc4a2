package org.landledger.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRotationTest {
    private static final LogRotation ROTATION = new LogRotation(5, 2);

    @Test
    void aWriterThatHoldsTheLogOpenGoesOnInAnEmptyFileAndTheOldestCopyIsDropped(@TempDir Path folder)
            throws IOException {
        Path log = folder.resolve("kafka.log");
        try (OutputStream writer = Files.newOutputStream(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (String text : List.of("oldest", "middle", "new", "est", "short")) {
                writer.write(text.getBytes(StandardCharsets.UTF_8));
                ROTATION.apply(log);
            }
        }

        assertThat(log).hasContent("short");
        assertThat(folder.resolve("kafka.log.1")).hasContent("newest");
        assertThat(folder.resolve("kafka.log.2")).hasContent("middle");
        assertThat(folder.resolve("kafka.log.3")).doesNotExist();
    }
}
