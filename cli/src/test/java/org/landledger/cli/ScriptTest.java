package org.landledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script, in a checkout whose Maven and Java only write down how they were called. */
class ScriptTest {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
    private static final FileTime LATER = FileTime.from(Instant.parse("2021-01-01T00:00:00Z"));

    @TempDir
    Path temporary;

    private Path root;

    @BeforeEach
    void checkOut() throws IOException {
        root = Files.createDirectories(temporary.resolve("a checkout"));
        for (String script : List.of("landledger", "distribution/src/main/files/lib/launch.sh")) {
            Files.createDirectories(root.resolve(script).getParent());
            Path original = Path.of(System.getProperty("landledger.root"), script);
            Files.copy(original, root.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        write("pom.xml", "");
        for (String module : List.of("libs/methods", "cli", "factor-service")) {
            write(module + "/pom.xml", "");
            write(module + "/src/main/Source.java", "");
        }
        program("mvnw", """
                echo "$*" >> builds
                mkdir -p cli/target factor-service/target/quarkus-app
                touch -t 202006010000 cli/target/landledger.jar
                case $* in *factor*) touch -t 202006010000 factor-service/target/quarkus-app/quarkus-run.jar ;; esac
                """);
        program("jdk/bin/java", """
                if [ "$1" = -version ]; then echo 'openjdk version "17.0.1"' >&2; exit; fi
                printf '<%s>' "$PWD" "$@"; exit 3
                """);
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, LONG_AGO);
            }
        }
    }

    @Test
    void buildsOnceAndOnlyWhatTheSubcommandNeeds() throws Exception {
        landledger("calc");
        landledger("calc");
        assertThat(builds()).singleElement().asString().contains("-Dquick", "-pl cli ");

        landledger("run");
        landledger("up");
        assertThat(builds()).hasSize(2).last().asString().contains("-pl factor-service ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"libs/methods/src/main/Source.java", "cli/src/main", "pom.xml"})
    void buildsAgainWhenASourceIsNewer(String source) throws Exception {
        landledger("calc");
        Files.setLastModifiedTime(root.resolve(source), LATER);
        landledger("calc");

        assertThat(builds()).hasSize(2);
    }

    @Test
    void throughALinkItKeepsTheDirectoryTheArgumentsAndTheExitCode() throws Exception {
        Path link = Files.createSymbolicLink(temporary.resolve("link"), Path.of("a checkout/landledger"));

        Invocation call = call(link, "calc", "my $land *");

        assertThat(call.out()).startsWith("<" + temporary.toRealPath() + ">").endsWith("<calc><my $land *>");
        assertThat(call.exitCode()).isEqualTo(3);
    }

    @Test
    void aFailedBuildShowsItsErrorsAndRunsNothing() throws Exception {
        program("mvnw", "echo '[ERROR] no such symbol'; exit 1");

        Invocation call = landledger("calc");

        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("no such symbol", "build.log");
        assertThat(call.out()).isEmpty();
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        program("jdk/bin/java", "echo 'openjdk version \"1.8.0_402\"' >&2");

        assertThat(landledger("calc").err()).contains("JDK 17 or later");
    }

    @ParameterizedTest
    @CsvSource({
        "2, calc, parcels.csv, 200, false",
        "2, calc, parcels.csv, 401, true",
        "2, calc, Transitions.csv, 21, true",
        "2, --draws=10, parcels.csv, 0, true",
        "2, verify, parcels.csv, 0, true",
        "4, calc, parcels.csv, 0, true"
    })
    void onFewProcessorsOnlyALongRunGetsTheOptimisingCompiler(
            int processors, String argument, String table, long megabytes, boolean optimises) throws Exception {
        program("tools/getconf", "echo " + processors);
        try (RandomAccessFile sparse =
                new RandomAccessFile(write("my land/" + table, "").toFile(), "rw")) {
            sparse.setLength(megabytes * 1_000_000);
        }

        Invocation call = call(root.resolve("landledger"), argument, root + "/my land");

        assertThat(call.out()).endsWith("my land>");
        assertThat(call.out().contains("<-XX:TieredStopAtLevel=1>")).isNotEqualTo(optimises);
    }

    private Invocation landledger(String subcommand) throws Exception {
        return call(root.resolve("landledger"), subcommand, "x");
    }

    private Invocation call(Path script, String subcommand, String argument) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(script.toString(), subcommand, argument);
        builder.environment().put("JAVA_HOME", root.resolve("jdk").toString());
        builder.environment().merge("PATH", root + "/tools", (usual, first) -> first + ":" + usual);
        Process process = builder.directory(temporary.toFile()).start();
        return new Invocation(
                process.waitFor(),
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(root.resolve("builds"));
    }

    private void program(String name, String text) throws IOException {
        assertThat(write(name, "#!/bin/sh\n" + text).toFile().setExecutable(true))
                .isTrue();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }
}
