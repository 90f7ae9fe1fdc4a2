package org.landledger.system.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** One command that a {@link Shell} has started. */
record Script(Process process, Path transcript) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    String awaitExit(int exitCode) throws IOException {
        awaitEnd();
        assertThat(process.exitValue()).as(said()).isEqualTo(exitCode);
        return said();
    }

    String awaitWords(String words) throws IOException {
        await().atMost(PATIENCE).until(() -> !process.isAlive() || said().contains(words));
        assertThat(said()).contains(words);
        return said();
    }

    @Override
    public void close() {
        process.destroy();
        awaitEnd();
    }

    private void awaitEnd() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }

    private String said() throws IOException {
        return Files.readString(transcript);
    }
}
