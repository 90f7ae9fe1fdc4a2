package org.landledger.workspace.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.results.Totals;
import org.landledger.workspace.view.Texts;

class AgendaTest {
    private static final Run RUN = new Run("run-4", 4, 0, "1", "complete", false, 1, 1, "");
    private static final Optional<LastSubmission> SEALED =
            Optional.of(new LastSubmission("2025", "run-4", new Totals(List.of())));
    private static final List<Agenda.Pending> PENDING = List.of(
            new Agenda.Pending(1, "open", "mapper", "A new map"),
            new Agenda.Pending(2, "open", "compiler", "A new survey"),
            new Agenda.Pending(3, "conflicting", "mapper", "An old map"));

    @Test
    void aCompilerReviewsTheProposalsOfOthers() {
        assertThat(agenda("compiler", false, "approve", "seal").tasks(PENDING, RUN, SEALED))
                .extracting(Agenda.Task::text)
                .containsExactly("Proposal 1 by mapper", "Your proposal 2");
    }

    @Test
    void aSingleCompilerReviewsTheirOwnToo() {
        assertThat(agenda("compiler", true, "approve").tasks(PENDING, RUN, SEALED))
                .extracting(Agenda.Task::badge)
                .containsExactly("Review", "Review");
    }

    @Test
    void aProviderHearsOfTheirConflictsAndIsNotAskedToSeal() {
        assertThat(agenda("mapper", false, "propose").tasks(PENDING, RUN, Optional.empty()))
                .extracting(Agenda.Task::badge)
                .containsExactly("In review", "Conflict");
    }

    @Test
    void aRunThatIsNotSealedAwaitsWhoeverMaySeal() {
        assertThat(agenda("compiler", false, "seal").tasks(List.of(), RUN, Optional.empty()))
                .extracting(Agenda.Task::text)
                .containsExactly("Seal revision 4");
    }

    private static Agenda agenda(String user, boolean isSingleCompiler, String... rights) {
        return new Agenda(
                new Texts(Locale.ENGLISH), Link.HOME, user, new Rights("", List.of(rights)), isSingleCompiler);
    }
}
