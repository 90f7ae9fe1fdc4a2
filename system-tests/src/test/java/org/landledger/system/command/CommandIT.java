package org.landledger.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.cli.files.Disk;
import org.landledger.cli.process.ProcessIdentity;

/** The command as people use it. Each test tells a whole story, because each start of a platform is slow. */
class CommandIT {
    private static final Path EXAMPLE = Script.ROOT.resolve("examples/synthetic-country");
    private static final String NAME = "Synthetic country";
    private static final String READY = "landledger is up at";
    private static final String NEW_ROW = "Central hills,2015,2020,forest,overgrazed,7,15\n";
    private static final int PROCESSES = 7;
    private static final int TERMINATED = 128 + 15;

    @TempDir
    Path directory;

    private final List<ProcessHandle> started = new ArrayList<>();

    @AfterEach
    void endWhatAFailedTestLeft() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void runClearsUpAfterAKilledRunWritesTheBytesOfCalcAndLeavesNothing() throws IOException {
        Path inventory = withASharedFactorSet();
        try (Script killed = Script.start(directory, "run", inventory)) {
            killed.awaitWords("Starting the five services");
            started.addAll(killed.children());
            killed.process().destroyForcibly();
        }

        try (Script run = Script.start(directory, "run", inventory)) {
            assertThat(run.awaitWords("Sending")).contains("that a killed landledger had left");
            rememberChildren(run);
            run.awaitExit(0);
        }

        assertOutputsAreThoseOfCalc("out", inventory);
        assertThat(started).noneMatch(ProcessIdentity::isRunning);
        assertThat(directory.toFile().list()).noneMatch(name -> name.contains("landledger"));
    }

    @Test
    void aPushedEditOutlivesAKillAndAStopLeavesNoProcess() throws IOException {
        try (Script up = Script.start(directory, "up", EXAMPLE)) {
            assertThat(up.awaitWords("Ctrl-C stops it")).containsPattern("Sign in: http://\\S+/sign-in\\?ticket=\\S+");
            rememberChildren(up);
            pullEditAndPush();
            up.process().destroyForcibly();
        }
        assertThat(Script.expect(1, directory, "pull", NAME, "--out", "none")).contains("No platform is running");

        try (Script up = Script.start(directory, "up", EXAMPLE)) {
            assertThat(up.awaitWords(READY)).contains("left as it is");
            assertThat(started).noneMatch(ProcessIdentity::isRunning);
            rememberChildren(up);
            assertThat(Script.expect(0, directory, "push", "work"))
                    .containsPattern("Finished (\\d+) jobs, \\1 of them from earlier");
            assertThat(Script.expect(0, directory, "push", "work")).contains("Nothing changed");
            pullAndPushAWorkbook();
            assertThat(Script.expect(1, directory, "up")).contains("in use by another landledger");
            up.process().destroy();
            up.awaitExit(TERMINATED);
        }
        assertThat(started).noneMatch(ProcessIdentity::isRunning);
    }

    private void pullEditAndPush() throws IOException {
        Script.expect(0, directory, "pull", NAME, "--out", "work");
        Path transitions = directory.resolve("work/transitions.csv");
        String pulled = Files.readString(transitions);

        Files.writeString(transitions, pulled + NEW_ROW.replace("forest", "forrest"));
        assertThat(Script.expect(2, directory, "push", "work")).contains("Did you mean 'forest'?");

        Files.writeString(transitions, pulled + NEW_ROW);
        assertThat(Script.expect(0, directory, "push", "work", "--base", 1, "--out", "pushed"))
                .contains("Stored revision 2");
        assertOutputsAreThoseOfCalc("pushed", directory.resolve("work"));

        Files.writeString(transitions, pulled + NEW_ROW.replace(",7,", ",8,"));
        assertThat(Script.expect(2, directory, "push", "work", "--base", 1)).contains("overgrazed");
        Script.expect(0, directory, "pull", NAME, "--out", "work", "--force");
    }

    private void pullAndPushAWorkbook() throws IOException {
        Script.expect(0, directory, "pull", NAME, "--out", "work.xlsx");
        Script.expect(0, directory, "push", "work.xlsx", "--name", "Copy", "--out", "copied");
        assertOutputsAreThoseOfCalc("copied", directory.resolve("work.xlsx"));
        Script.expect(0, directory, "pull", "Copy", "--original", "--out", "sent");
        assertThat(directory.resolve("sent/inventory.xlsx")).hasSameBinaryContentAs(directory.resolve("work.xlsx"));
    }

    private Path withASharedFactorSet() throws IOException {
        Path copy = Files.createDirectory(directory.resolve("my country"));
        for (Path file : Disk.list(EXAMPLE)) {
            Files.copy(file, copy.resolve(file.getFileName()));
        }
        Files.move(copy.resolve("factors.csv"), copy.resolve("shared_factors.csv"));
        Files.writeString(
                copy.resolve("settings.csv"),
                "factor_set,National set\nfactor_set_revision,3\n",
                StandardOpenOption.APPEND);
        return copy;
    }

    private void rememberChildren(Script script) {
        assertThat(script.children()).hasSize(PROCESSES);
        started.addAll(script.children());
    }

    private void assertOutputsAreThoseOfCalc(String outputs, Path inventory) throws IOException {
        Script.expect(0, directory, "calc", inventory, "--out", "calculated");
        for (String file : List.of(
                "estimates.csv", "estimates-by-stratum.csv", "findings.csv", "key-categories.csv", "tier-advice.csv")) {
            assertThat(directory.resolve(outputs).resolve(file))
                    .hasSameBinaryContentAs(directory.resolve("calculated").resolve(file));
        }
    }
}
