package org.landledger.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.landledger.cli.Landledger;

/** Somebody's way to call a command: the words that start it, its whole environment, and the directory. */
final class Shell implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("landledger.root"));

    /** Nobody can make a folder here, so no class data are recorded, which takes longer than a test gains by them. */
    static final String UNWRITABLE = "/dev/null";

    private static final List<String> OUTPUTS = List.of(
            "estimates.csv", "estimates-by-stratum.csv", "findings.csv", "key-categories.csv", "tier-advice.csv");

    private final List<String> command;
    private final Map<String, String> environment;
    private final Path directory;
    private final List<ProcessHandle> remembered = new ArrayList<>();

    Shell(List<String> command, Map<String, String> environment, Path directory) {
        this.command = command;
        this.environment = environment;
        this.directory = directory;
    }

    static Shell ofCheckout(Path directory) {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.keySet().removeIf(name -> name.startsWith("LANDLEDGER_"));
        environment.put("LANDLEDGER_CACHE", UNWRITABLE);
        return new Shell(List.of(ROOT.resolve("landledger").toString()), environment, directory);
    }

    Script start(Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(command);
        Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
        Path transcript = Files.createTempFile(directory, "transcript", ".txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        builder.environment().put("LANDLEDGER_JAVA_OPTS", "-Djava.io.tmpdir=" + directory);
        return new Script(builder.start(), transcript);
    }

    /** Runs to the end, which must have this exit code, and gives all that was said. */
    String expect(int exitCode, Object... arguments) throws IOException {
        try (Script script = start(arguments)) {
            return script.awaitExit(exitCode);
        }
    }

    /** Gives the processes that a command has started so far, and ends them at the close if they still run. */
    List<ProcessHandle> remember(Script script) {
        List<ProcessHandle> children = script.process().children().toList();
        remembered.addAll(children);
        return children;
    }

    List<ProcessHandle> remembered() {
        return List.copyOf(remembered);
    }

    void assertOutputsAreThoseOfCalc(String outputs, Path inventory) throws IOException {
        Path calculated = Files.createTempDirectory(directory, "calculated");
        String[] calc = {"calc", inventory.toString(), "--quiet", "--out", calculated.toString()};
        assertThat(Landledger.commandLine(calc)
                        .setOut(new PrintWriter(new StringWriter()))
                        .execute(calc))
                .isZero();
        for (String file : OUTPUTS) {
            assertThat(directory.resolve(outputs).resolve(file)).hasSameBinaryContentAs(calculated.resolve(file));
        }
    }

    @Override
    public void close() {
        remembered.forEach(ProcessHandle::destroyForcibly);
    }
}
