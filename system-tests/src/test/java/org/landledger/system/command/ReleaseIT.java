package org.landledger.system.command;

import static java.util.Comparator.comparingLong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.cli.files.Disk;
import org.landledger.cli.process.ProcessIdentity;
import org.landledger.system.OwnServers;

/** The release archive, unpacked outside the checkout into a read-only folder, and used by somebody who is not root. */
@OwnServers
class ReleaseIT {
    private static final String PATH = "/usr/bin:/bin:/usr/sbin:/sbin";
    private static final Path SETPRIV = Path.of("/usr/bin/setpriv");
    private static final int PROCESSES = 7;

    @TempDir
    static Path opt;

    private static Path release;
    private static List<String> withoutRoot = List.of();

    @TempDir
    Path directory;

    @BeforeAll
    static void unpack() throws IOException {
        if (Files.getAttribute(opt, "unix:uid").equals(0)) {
            assumeTrue(Files.exists(SETPRIV) || System.getenv("CI") != null, "Root needs setpriv to act as nobody.");
            withoutRoot = List.of(SETPRIV.toString(), "--reuid=65534", "--regid=65534", "--clear-groups");
        }
        Path archive = Disk.list(Shell.ROOT.resolve("distribution/target")).stream()
                .filter(file -> file.toString().endsWith(".tar.gz"))
                .max(comparingLong(file -> file.toFile().lastModified()))
                .orElseThrow();
        Path folder = Files.createDirectory(opt.resolve("Program Files"));
        system(opt, "tar", "-xzf", archive, "-C", folder);
        release = Disk.list(folder).get(0);
        system(opt, "chmod", "-R", "a-w", folder);
        system(opt, "chmod", "a+rx", opt, folder);
    }

    @BeforeEach
    void letAnyoneWorkInTheDirectory() throws IOException {
        system(directory, "chmod", "a+rwx", directory);
    }

    @Test
    void withNoHomeRunClearsUpAfterAKilledRunWritesTheBytesOfCalcAndLeavesNothing() throws IOException {
        Path inventory = withASharedFactorSet();
        try (Shell shell = user(release.resolve("bin/landledger"), Shell.UNWRITABLE)) {
            try (Script killed = shell.start("run", inventory)) {
                killed.awaitWords("Starting the five services");
                shell.remember(killed);
                killed.process().destroyForcibly();
            }

            try (Script run = shell.start("run", inventory)) {
                assertThat(run.awaitWords("Sending")).contains("that a killed landledger had left");
                assertThat(shell.remember(run)).hasSize(PROCESSES);
                run.awaitExit(0);
            }

            shell.assertOutputsAreThoseOfCalc("out", inventory);
            assertThat(shell.remembered()).noneMatch(ProcessIdentity::isRunning);
        }
        assertThat(Files.getAttribute(directory.resolve("out"), "unix:uid")).isNotEqualTo(0);
        assertThat(directory.toFile().list()).noneMatch(name -> name.contains("landledger"));
    }

    @Test
    void throughALinkCalcTakesAnExampleAndKeepsItsClassDataInTheUsersCache() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("link"), release.resolve("bin/landledger"));
        Path example = release.resolve("examples/cropland-tillage");
        try (Shell shell = user(link, directory.toString())) {
            shell.expect(0, "calc", example, "--out", "my results");

            shell.assertOutputsAreThoseOfCalc("my results", example);
        }
        assertThat(Disk.list(Disk.list(directory.resolve(".cache/landledger")).get(0)))
                .singleElement()
                .satisfies(
                        classData -> assertThat(classData).hasExtension("jsa").isNotEmptyFile());
    }

    @Test
    void bashCompletesCommandsAndTheirOptions() throws IOException {
        assertThat(completions("pus")).containsExactly("push");
        assertThat(completions("token", "rev")).containsExactly("revoke");
        assertThat(completions("calc", "--dr")).containsExactly("--draws");
    }

    @Test
    void theWindowsScriptHasItsLineEndsAndNamesAJarThatIsThere() throws IOException {
        assertThat(Files.readString(release.resolve("bin/landledger.cmd")))
                .contains("\\lib\\landledger.jar")
                .doesNotContainPattern("[^\r]\n");
        assertThat(release.resolve("lib/landledger.jar")).isNotEmptyFile();
    }

    private List<String> completions(String... typed) throws IOException {
        String script = """
                source "$0"
                COMP_WORDS=(landledger %s) COMP_CWORD=%d
                COMP_LINE="${COMP_WORDS[*]}"
                compopt() { :; } # The real one complains unless a key was pressed.
                _complete_landledger
                printf '%%s\\n' "${COMPREPLY[@]}"
                """.formatted(String.join(" ", typed), typed.length);
        return system(directory, "bash", "-c", script, release.resolve("completion/landledger.bash"))
                .lines()
                .toList();
    }

    private Shell user(Path script, String home) {
        return new Shell(
                Stream.concat(withoutRoot.stream(), Stream.of(script.toString()))
                        .toList(),
                Map.of("PATH", PATH, "JAVA_HOME", System.getProperty("java.home"), "HOME", home),
                directory);
    }

    private static String system(Path directory, Object... command) throws IOException {
        try (Shell shell = new Shell(List.of(), System.getenv(), directory)) {
            return shell.expect(0, command);
        }
    }

    private Path withASharedFactorSet() throws IOException {
        Path copy = Files.createDirectory(directory.resolve("my country"));
        for (Path file : Disk.list(release.resolve("examples/synthetic-country"))) {
            Files.write(copy.resolve(file.getFileName()), Files.readAllBytes(file));
        }
        Files.move(copy.resolve("factors.csv"), copy.resolve("shared_factors.csv"));
        Files.writeString(
                copy.resolve("settings.csv"),
                "factor_set,National set\nfactor_set_revision,3\n",
                StandardOpenOption.APPEND);
        system(directory, "chmod", "-R", "a+rX", copy);
        return copy;
    }
}
