package org.landledger.reporting.previews;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.events.Service;
import org.landledger.platform.log.Origin;
import org.landledger.reporting.coordination.RunOpener;
import org.landledger.reporting.inputs.KnownInputs;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.reporting.inputs.SetFollower;
import org.landledger.reporting.runs.Run;
import org.landledger.reporting.runs.Runs;

/**
 * Opens the runs of a preview when somebody asks for it. Nothing is stored but the runs, so a preview cannot fall behind
 * the head, and an edit costs nothing for the proposals that nobody looks at.
 */
@Singleton
public final class Previews {
    private final Proposals proposals;
    private final KnownInputs known;
    private final Runs runs;
    private final RunOpener opener;

    Previews(Proposals proposals, KnownInputs known, Runs runs, RunOpener opener) {
        this.proposals = proposals;
        this.known = known;
        this.runs = runs;
        this.opener = opener;
    }

    /** Empty while the proposal is unknown. */
    public Optional<Preview> ofInventory(String name, UUID inventory, int number) {
        Optional<RunInputs> head = known.head(inventory);
        return proposals
                .find(inventory, number)
                .map(proposal -> Preview.of(
                        proposal,
                        head.map(RunInputs::revision).orElse(0),
                        () -> List.of(known.latest(inventory, proposal.revision())
                                .flatMap(proposed ->
                                        head.isPresent() ? trial(name, head.get(), proposed) : Optional.empty()))));
    }

    /** Tries a set's proposal on these inventories alone. Empty while the proposal is unknown. */
    public Optional<Preview> ofSet(String name, int number, List<SetFollower> followers) {
        return known.setNamed(name)
                .flatMap(set -> proposals
                        .find(set.id(), number)
                        .map(proposal -> Preview.of(
                                proposal,
                                set.head(),
                                () -> followers.stream()
                                        .map(follower -> trial(
                                                follower.name(),
                                                follower.with(proposal.head()),
                                                follower.with(proposal.revision())))
                                        .toList())));
    }

    private Optional<Preview.Trial> trial(String inventory, RunInputs head, RunInputs proposed) {
        return runOf(head).flatMap(before -> runOf(proposed).map(after -> new Preview.Trial(inventory, before, after)));
    }

    /** A run that broke down is left so: each look would otherwise start it again. */
    private Optional<Run> runOf(RunInputs inputs) {
        return runs.find(inputs.id())
                .filter(run -> !run.state().isDropped())
                .or(() -> opener.request(inputs, Origin.of(Service.REPORTING)));
    }
}
