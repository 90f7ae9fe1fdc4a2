package org.landledger.system.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChromiumTest {
    @TempDir
    Path folder;

    @Test
    void withoutAChromiumTheTestsAreSkippedWithAReason() {
        var verdict = Chromium.condition(Map.of("PATH", folder.toString()));

        assertThat(verdict.isDisabled()).isTrue();
        assertThat(verdict.getReason().orElseThrow()).contains("chromium", "PATH");
    }

    @Test
    void inCiTheyFailInstead() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Chromium.condition(Map.of("PATH", folder.toString(), "CI", "true")))
                .withMessageContaining("may not be skipped");
    }

    @Test
    void withAChromiumOnThePathTheyRun() throws IOException {
        assertThat(Files.createFile(folder.resolve("chromium")).toFile().setExecutable(true))
                .isTrue();

        assertThat(Chromium.condition(Map.of("PATH", folder.toString(), "CI", "true"))
                        .isDisabled())
                .isFalse();
    }
}
