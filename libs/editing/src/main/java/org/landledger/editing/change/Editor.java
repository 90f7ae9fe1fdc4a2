package org.landledger.editing.change;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.landledger.editing.ledger.Ledger;
import org.landledger.editing.ledger.Ledgers;
import org.landledger.editing.ledger.Revisions;
import org.landledger.events.Event;
import org.landledger.methods.finding.Wording;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.blocks.RecentManifests;
import org.landledger.platform.database.Claims;
import org.landledger.platform.http.FindingView;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.AnsweredRequests;
import org.landledger.platform.log.EventLog;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.Block;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.edit.ConflictException;
import org.landledger.revisions.edit.Merge;
import org.landledger.revisions.manifest.Manifest;

/**
 * Changes ledgers. All slow work is done on a draft in memory. One short transaction then stores the blocks and the
 * events, provided that the head is still the one that the draft was checked against; if not, the work is done again.
 */
@Singleton
public final class Editor {
    private static final int ATTEMPTS = 20;

    private final Keeper keeper;
    private final Ledgers ledgers;
    private final Revisions revisions;
    private final BlockStore store;
    private final RecentManifests manifests;
    private final EventLog log;
    private final AnsweredRequests answers;
    private final Turns turns;

    Editor(
            Keeper keeper,
            Ledgers ledgers,
            Revisions revisions,
            BlockStore store,
            RecentManifests manifests,
            EventLog log,
            AnsweredRequests answers,
            Claims claims) {
        this.keeper = keeper;
        this.ledgers = ledgers;
        this.revisions = revisions;
        this.store = store;
        this.manifests = manifests;
        this.log = log;
        this.answers = answers;
        this.turns = new Turns(claims);
    }

    /** Starts an empty ledger. */
    public Written create(ChangeRequest request) {
        Ledger ledger = Ledger.fresh(keeper.kind(), request.name());
        return answers.once(request.origin(), request.fingerprint(), Written.class, () -> {
            if (lockAndRead(ledger.name()).isPresent()) {
                throw ProblemException.conflict(
                        "The name " + Wording.quote(ledger.name()) + " is taken. Choose another.");
            }
            log.append(request.origin(), keeper.created(ledger));
            return new Written(0, true, List.of());
        });
    }

    /** Changes a ledger that exists. */
    public Written change(ChangeRequest request, Change change) {
        ledgers.require(keeper.kind(), request.name());
        return createOrChange(request, change);
    }

    /** Changes a ledger, and starts it in the same transaction if there is none of that name. */
    public Written createOrChange(ChangeRequest request, Change change) {
        return carry(request, change, new Landing<>(Written.class, Editor::unchanged, checked -> {
            log.append(request.origin(), checked.asHead(), checked.news());
            return new Written(checked.revision(), true, checked.findings());
        }));
    }

    /** Checks a change against the head and stores its blocks. The landing says what is recorded of it. */
    public <T> T carry(ChangeRequest request, Change change, Landing<T> landing) {
        return turns.take(request.name(), () -> {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                Optional<T> answer = answers.earlier(request.origin(), request.fingerprint(), landing.answer())
                        .or(() -> attempt(request, change, landing));
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
            throw ProblemException.unavailable("Other changes kept coming first. Send the request again.");
        });
    }

    /** Stores blocks and takes a decision in one transaction, during which nothing else happens to the ledger. */
    public <T> T decide(ChangeRequest request, List<Block> blocks, Class<T> answer, Function<Ledger, T> decision) {
        return once(request, answer, () -> {
            store.write(blocks);
            return decision.apply(lockAndRead(request.name()).orElseThrow());
        });
    }

    private static Optional<Written> unchanged(Keeper.Proposed proposed) {
        int head = proposed.ledger().head();
        return head > 0 && proposed.next().saysTheSameAs(proposed.head())
                ? Optional.of(
                        new Written(head, false, FindingView.of(proposed.head().findings())))
                : Optional.empty();
    }

    /** Empty if another replica moved the head meanwhile. */
    private <T> Optional<T> attempt(ChangeRequest request, Change change, Landing<T> landing) {
        Optional<Ledger> seen = ledgers.named(keeper.kind(), request.name());
        Ledger ledger = seen.orElseGet(() -> Ledger.fresh(keeper.kind(), request.name()));
        MemoryBlocks draft = new MemoryBlocks(store);
        Manifest head = revisions.manifest(ledger, ledger.head(), store);
        Manifest next = draftOnto(head, ledger, request, change, draft);
        Keeper.Proposed proposed = new Keeper.Proposed(ledger, head, next, draft);
        Optional<T> early = landing.screen().apply(proposed);
        if (early.isPresent()) {
            return Optional.of(once(request, landing.answer(), early::get));
        }
        Keeper.Acceptance acceptance = keeper.accept(proposed, request.origin());
        String manifest = manifests.save(next, draft);
        List<String> news = next.closureBeyond(head, manifest, draft);
        List<String> kept = new ArrayList<>(news);
        next.upload().ifPresent(upload -> kept.addAll(Blobs.closure(upload.blob(), draft)));
        try {
            return Optional.of(once(request, landing.answer(), () -> {
                store.write(draft.written(kept));
                if (!lockAndRead(ledger.name()).equals(seen)) {
                    throw new HeadMovedException();
                }
                if (seen.isEmpty()) {
                    log.append(request.origin(), keeper.created(ledger));
                }
                int revision = revisions.next(ledger.kind(), ledger.id());
                List<Event> events = acceptance.events().apply(revision, manifest);
                return landing.commit()
                        .apply(new Landing.Checked(
                                ledger, revision, events, news, FindingView.of(acceptance.findings())));
            }));
        } catch (HeadMovedException rolledBack) {
            return Optional.empty();
        }
    }

    private Manifest draftOnto(Manifest head, Ledger ledger, ChangeRequest request, Change change, MemoryBlocks draft) {
        int from = request.base().orElse(ledger.head());
        Manifest base = from == ledger.head() ? head : revisions.manifest(ledger, from, store);
        // A conflict within the change itself, as of a proposal, is for its caller to word.
        Manifest changed = change.applyTo(base, draft);
        try {
            return Merge.of(base, changed, head, draft);
        } catch (ConflictException conflict) {
            throw ProblemException.conflict(
                    "Since revision " + from
                            + ", somebody else has changed rows that this request changes. Read revision "
                            + ledger.head() + ", and edit that.",
                    conflict.conflicts().stream().map(ChangedRows::of).toList());
        }
    }

    /** The lock is on the name, since two requests to start the same ledger give it different ids. */
    private Optional<Ledger> lockAndRead(String name) {
        log.lock(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
        return ledgers.named(keeper.kind(), name);
    }

    private <T> T once(ChangeRequest request, Class<T> answer, Supplier<T> transaction) {
        return answers.once(request.origin(), request.fingerprint(), answer, transaction);
    }

    private static final class HeadMovedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
