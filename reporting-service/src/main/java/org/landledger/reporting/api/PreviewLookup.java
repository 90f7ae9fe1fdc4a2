package org.landledger.reporting.api;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.landledger.platform.http.Parameters;
import org.landledger.platform.http.ProblemException;
import org.landledger.reporting.coordination.Changes;
import org.landledger.reporting.previews.Preview;

/** Waits for the preview that a request names, or says why there is none. */
@Singleton
final class PreviewLookup {
    /** A proposal that was made a moment ago is still on its way over Kafka. */
    private static final Duration WAIT_FOR_PROPOSAL = Duration.ofSeconds(5);

    private final Lookup lookup;
    private final Changes changes;

    PreviewLookup(Lookup lookup, Changes changes) {
        this.lookup = lookup;
        this.changes = changes;
    }

    Uni<PreviewView> await(String id, @Nullable String wait, IntFunction<Optional<Preview>> look) {
        int number = Parameters.wholeNumber("The number of a proposal", id, 1, Integer.MAX_VALUE)
                .orElseThrow();
        Duration limit = Lookup.waitOf(wait);
        Supplier<Preview> known = () -> look.apply(number)
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no proposal " + number + ". If it was made a moment ago, ask again."));
        return changes.await(() -> look.apply(number), Optional::isPresent, WAIT_FOR_PROPOSAL)
                .chain(() -> changes.poll(known, Preview::isSettled, limit))
                .map(this::view);
    }

    private PreviewView view(Preview preview) {
        if (!preview.proposal().isOpen()) {
            throw ProblemException.conflict("Proposal " + preview.proposal().number()
                    + " is closed, so it has no preview. The runs of its earlier previews are still listed.");
        }
        return PreviewView.of(preview, lookup);
    }
}
