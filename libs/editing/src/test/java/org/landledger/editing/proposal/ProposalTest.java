package org.landledger.editing.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.landledger.platform.identity.Caller;

class ProposalTest {
    private static final Caller ANA = new Caller("ana", "maps", false);
    private static final Caller BEN = new Caller("ben", "maps", false);

    @Test
    void onlyASingleCompilerApprovesTheirOwn() {
        Proposal own = proposal("ana", Proposal.State.OPEN, null);

        assertThatThrownBy(() -> own.requireApprover(ANA, false))
                .hasMessageContainingAll("your own", "single compiler");
        assertThat(own.requireApprover(ANA, true)).isEqualTo(own);
        assertThat(own.requireApprover(BEN, false)).isEqualTo(own);
    }

    @Test
    void theOperatorIsNoException() {
        assertThatThrownBy(() -> proposal("admin", Proposal.State.OPEN, null).requireApprover(Caller.OPERATOR, false))
                .hasMessageContaining("your own");
    }

    @Test
    void aColleagueCannotActForTheAuthor() {
        assertThatThrownBy(() -> proposal("ana", Proposal.State.OPEN, null).requireAuthor(BEN, "withdraw it"))
                .hasMessageContaining("Only ana");
    }

    @Test
    void aClosedProposalStaysClosedAndDoesNotFollowTheHead() {
        Proposal rejected = proposal("ana", Proposal.State.REJECTED, new Proposal.Closing("ben", Instant.EPOCH, ""));

        assertThatThrownBy(rejected::requirePending).hasMessageContaining("rejected by ben");
        assertThat(rejected.isBehind(9)).isFalse();
        assertThat(proposal("ana", Proposal.State.CONFLICTING, null).isBehind(9))
                .isTrue();
    }

    private static Proposal proposal(String author, Proposal.State state, Proposal.@Nullable Closing closing) {
        return new Proposal(1, state, author, "maps", "survey", Instant.EPOCH, 1, 2, 1, 2, "", closing);
    }
}
