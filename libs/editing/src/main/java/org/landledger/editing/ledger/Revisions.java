package org.landledger.editing.ledger;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.methods.finding.Wording;
import org.landledger.platform.blocks.RecentManifests;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.Paging;
import org.landledger.platform.http.ProblemException;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.manifest.Manifest;

/** The revisions of the ledgers that this service knows. */
@Singleton
@Transactional
public class Revisions implements PanacheRepositoryBase<RevisionRow, RevisionRow.Key> {
    private static final String OF_LEDGER = "kind = ?1 and ledger = ?2";
    private static final String UNSTAGED = OF_LEDGER + " and staged = false";

    private final RecentManifests manifests;

    Revisions(RecentManifests manifests) {
        this.manifests = manifests;
    }

    /** The revision of that number, or a 404. */
    public Revision require(Ledger ledger, int number) {
        return find(OF_LEDGER + " and number = ?3", ledger.kind(), ledger.id(), number)
                .project(Revision.class)
                .firstResultOptional()
                .orElseThrow(() -> ProblemException.notFound(Wording.quote(ledger.name()) + " has no revision " + number
                        + ". Its current revision is " + ledger.head() + "."));
    }

    /** What a revision holds; nothing for revision 0. */
    public Manifest manifest(Ledger ledger, int number, BlockSource blocks) {
        return number == 0
                ? Manifest.EMPTY
                : manifests.load(require(ledger, number).manifest(), blocks);
    }

    public Optional<Revision> withManifest(LedgerKind kind, UUID ledger, String manifest) {
        return find(OF_LEDGER + " and manifest = ?3 order by number", kind, ledger, manifest)
                .project(Revision.class)
                .firstResultOptional();
    }

    /** The number of the next revision. The head need not be the latest. */
    public int next(LedgerKind kind, UUID ledger) {
        return Math.toIntExact(count(OF_LEDGER, kind, ledger)) + 1;
    }

    /** Those that have been the head, newest first. */
    public Page<Revision> page(Ledger ledger, Paging paging) {
        return paging.page(
                find(UNSTAGED + " order by number desc", ledger.kind(), ledger.id())
                        .project(Revision.class)
                        .range(paging.offset(), paging.last())
                        .list(),
                count(UNSTAGED, ledger.kind(), ledger.id()));
    }

    /** Records the revision that a log entry tells of. */
    public void add(LedgerKind kind, LogEntry entry, int number, int parent, String manifest) {
        RevisionRow row = new RevisionRow();
        row.kind = kind;
        row.ledger = entry.stream();
        row.number = number;
        row.parent = parent;
        row.manifest = manifest;
        row.actor = entry.actor();
        row.time = entry.time();
        row.reason = entry.reason();
        row.author = "";
        persistAndFlush(row);
    }

    /** Records that a revision shows a proposal, or else was made by its approval. */
    public void attribute(LedgerKind kind, UUID ledger, int number, int proposal, String author, boolean staged) {
        update(
                "proposal = ?4, author = ?5, staged = ?6 where " + OF_LEDGER + " and number = ?3",
                kind,
                ledger,
                number,
                proposal,
                author,
                staged);
    }
}
