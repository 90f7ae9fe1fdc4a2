package org.landledger.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.cli.process.ProcessIdentity;
import org.landledger.system.OwnServers;

/** A checkout's command as people use it. One test tells a whole story, because each start of a platform is slow. */
@OwnServers
class CommandIT {
    private static final Path EXAMPLE = Shell.ROOT.resolve("examples/synthetic-country");
    private static final String NAME = "Synthetic country";
    private static final String READY = "landledger is up at";
    private static final String NEW_ROW = "Central hills,2015,2020,forest,overgrazed,7,15\n";
    private static final int PROCESSES = 7;
    private static final int TERMINATED = 128 + 15;

    @TempDir
    Path directory;

    private Shell shell;

    @BeforeEach
    void openAShell() {
        shell = Shell.ofCheckout(directory);
    }

    @AfterEach
    void endWhatAFailedTestLeft() {
        shell.close();
    }

    @Test
    void aPushedEditOutlivesAKillAndAStopLeavesNoProcess() throws IOException {
        try (Script up = shell.start("up", EXAMPLE)) {
            assertThat(up.awaitWords("Ctrl-C stops it")).containsPattern("Sign in: http://\\S+/sign-in\\?ticket=\\S+");
            assertThat(shell.remember(up)).hasSize(PROCESSES);
            pullEditAndPush();
            up.process().destroyForcibly();
        }
        assertThat(shell.expect(1, "pull", NAME, "--out", "none")).contains("No platform is running");

        try (Script up = shell.start("up", EXAMPLE)) {
            assertThat(up.awaitWords(READY)).contains("left as it is");
            assertThat(shell.remembered()).noneMatch(ProcessIdentity::isRunning);
            assertThat(shell.remember(up)).hasSize(PROCESSES);
            assertThat(shell.expect(0, "push", "work"))
                    .containsPattern("Finished (\\d+) jobs, \\1 of them from earlier");
            assertThat(shell.expect(0, "push", "work")).contains("Nothing changed");
            pullAndPushAWorkbook();
            assertThat(shell.expect(1, "up")).contains("in use by another landledger");
            up.process().destroy();
            up.awaitExit(TERMINATED);
        }
        assertThat(shell.remembered()).noneMatch(ProcessIdentity::isRunning);
    }

    private void pullEditAndPush() throws IOException {
        shell.expect(0, "pull", NAME, "--out", "work");
        Path transitions = directory.resolve("work/transitions.csv");
        String pulled = Files.readString(transitions);

        Files.writeString(transitions, pulled + NEW_ROW.replace("forest", "forrest"));
        assertThat(shell.expect(2, "push", "work")).contains("Did you mean 'forest'?");

        Files.writeString(transitions, pulled + NEW_ROW);
        assertThat(shell.expect(0, "push", "work", "--base", 1, "--out", "pushed"))
                .contains("Stored revision 2");
        shell.assertOutputsAreThoseOfCalc("pushed", directory.resolve("work"));

        Files.writeString(transitions, pulled + NEW_ROW.replace(",7,", ",8,"));
        assertThat(shell.expect(2, "push", "work", "--base", 1)).contains("overgrazed");
        shell.expect(0, "pull", NAME, "--out", "work", "--force");
    }

    private void pullAndPushAWorkbook() throws IOException {
        shell.expect(0, "pull", NAME, "--out", "work.xlsx");
        shell.expect(0, "push", "work.xlsx", "--name", "Copy", "--out", "copied");
        shell.assertOutputsAreThoseOfCalc("copied", directory.resolve("work.xlsx"));
        shell.expect(0, "pull", "Copy", "--original", "--out", "sent");
        assertThat(directory.resolve("sent/inventory.xlsx")).hasSameBinaryContentAs(directory.resolve("work.xlsx"));
    }
}
