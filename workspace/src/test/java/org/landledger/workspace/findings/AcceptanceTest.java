package org.landledger.workspace.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Remark;

class AcceptanceTest {
    @Test
    void aWarningIsNamedByTheEndingOfItsText() {
        assertThat(of("warning", "rises by 80%. [jump: 3.C rice]")).contains(new Acceptance("jump", "3.C rice"));
        assertThat(of("warning", "opens late. [short_history]")).contains(new Acceptance("short_history", ""));
    }

    @Test
    void bracketsInANameStayInTheSubject() {
        assertThat(of("warning", "'Hills [north]' grows. [land_base: Hills [north]]"))
                .contains(new Acceptance("land_base", "Hills [north]"));
    }

    @Test
    void notesAndWarningsOfNoCheckCannotBeAccepted() {
        assertThat(of("note", "rises by 80%. [jump: 3.C rice]")).isEmpty();
        assertThat(of("warning", "is read as windows-1252 [guessed]")).isEmpty();
    }

    private static Optional<Acceptance> of(String severity, String message) {
        return Acceptance.of(new Remark(severity, "", "", "", message));
    }
}
