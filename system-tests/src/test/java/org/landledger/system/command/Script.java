package org.landledger.system.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One call of the {@code landledger} script, from a directory of its own. */
record Script(Process process, Path transcript) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("landledger.root"));

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    static Script start(Path directory, Object... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(ROOT.resolve("landledger").toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Path transcript = Files.createTempFile(directory, "transcript", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LANDLEDGER_"));
        builder.environment().put("LANDLEDGER_JAVA_OPTS", "-Djava.io.tmpdir=" + directory);
        return new Script(builder.start(), transcript);
    }

    /** Runs to the end, which must have this exit code, and gives all that was said. */
    static String expect(int exitCode, Path directory, Object... arguments) throws IOException {
        try (Script script = start(directory, arguments)) {
            return script.awaitExit(exitCode);
        }
    }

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

    List<ProcessHandle> children() {
        return process.children().toList();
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
