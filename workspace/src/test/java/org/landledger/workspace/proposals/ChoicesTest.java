package org.landledger.workspace.proposals;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.Identity;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.proposals.Proposal.State;

class ChoicesTest {
    private static final Rights REVIEWER = new Rights("reviewer", List.of("comment"));
    private static final Rights PROVIDER = new Rights("provider", List.of("comment", "propose"));
    private static final Rights COMPILER = new Rights("compiler", List.of("comment", "propose", "approve"));
    private static final Choices NOTHING = new Choices(false, false, false, false);

    @Test
    void aCompilerDecidesOnAnothersProposal() {
        assertThat(offered(State.OPEN, "other", COMPILER, false)).isEqualTo(new Choices(true, true, false, false));
    }

    @Test
    void onlyASingleCompilerApprovesTheirOwn() {
        assertThat(offered(State.OPEN, "author", COMPILER, false)).isEqualTo(new Choices(false, false, true, true));
        assertThat(offered(State.OPEN, "author", COMPILER, true)).isEqualTo(new Choices(true, false, true, false));
    }

    @Test
    void aProviderAmendsOnlyTheirOwn() {
        assertThat(offered(State.OPEN, "author", PROVIDER, true)).isEqualTo(new Choices(false, false, true, false));
        assertThat(offered(State.OPEN, "other", PROVIDER, true)).isEqualTo(NOTHING);
        assertThat(offered(State.OPEN, "author", REVIEWER, true)).isEqualTo(NOTHING);
    }

    @Test
    void aConflictingProposalCanBeRejectedButNotApproved() {
        assertThat(offered(State.CONFLICTING, "other", COMPILER, false))
                .isEqualTo(new Choices(false, true, false, false));
    }

    @Test
    void aClosedProposalOffersNothingEvenToTheOperator() {
        assertThat(offered(State.APPROVED, "admin", COMPILER, true)).isEqualTo(NOTHING);
    }

    private static Choices offered(State state, String user, Rights rights, boolean isSingleCompiler) {
        Proposal.Closing closing = state == State.APPROVED ? new Proposal.Closing("other", Instant.EPOCH, "") : null;
        Proposal proposal =
                new Proposal(1, state, "author", "", "A map", Instant.EPOCH, 1, 1, 2, "", closing, null, null, null);
        return Choices.of(proposal, new Identity(user, "", ""), rights, () -> isSingleCompiler);
    }
}
