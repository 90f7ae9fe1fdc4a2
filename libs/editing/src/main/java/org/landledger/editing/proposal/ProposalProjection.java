package org.landledger.editing.proposal;

import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.landledger.editing.change.Keeper;
import org.landledger.editing.ledger.LedgerKind;
import org.landledger.editing.ledger.Revisions;
import org.landledger.editing.proposal.Proposal.State;
import org.landledger.events.Event;
import org.landledger.events.LogEntry;
import org.landledger.events.ProposalEvent;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.log.Projection;

/** Keeps the proposals in step with this service's own log. */
@Singleton
final class ProposalProjection implements Projection {
    private final Service self;
    private final LedgerKind kind;
    private final Database database;
    private final Revisions revisions;

    ProposalProjection(Service self, Keeper keeper, Database database, Revisions revisions) {
        this.self = self;
        this.kind = keeper.kind();
        this.database = database;
        this.revisions = revisions;
    }

    @Override
    public Service source() {
        return self;
    }

    @Override
    public List<String> tables() {
        return List.of("proposal", "proposal_evidence", "proposal_comment");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof ProposalEvent.ProposalOpened opened) {
            open(opened, entry);
        } else if (event instanceof ProposalEvent.ProposalStaged staged) {
            set(staged, State.OPEN, "head = ?, revision = ?, cause = ''", staged.head(), staged.revision());
            attribute(staged, staged.revision(), true);
        } else if (event instanceof ProposalEvent.ProposalConflicted conflicted) {
            set(conflicted, State.CONFLICTING, "head = ?, cause = ?", conflicted.head(), conflicted.cause());
        } else if (event instanceof ProposalEvent.ProposalApproved approved) {
            set(approved, State.APPROVED, "revision = ?, cause = ''", approved.revision());
            close(approved, State.APPROVED, entry);
            attribute(approved, approved.revision(), false);
        } else if (event instanceof ProposalEvent.ProposalRejected rejected) {
            close(rejected, State.REJECTED, entry);
        } else if (event instanceof ProposalEvent.ProposalWithdrawn withdrawn) {
            close(withdrawn, State.WITHDRAWN, entry);
        } else if (event instanceof ProposalEvent.EvidenceAttached file) {
            database.update(
                    "insert into proposal_evidence (ledger, proposal, file, blob, sha256, bytes) values (?, ?, ?, ?, ?, ?)",
                    file.ledger(),
                    file.proposal(),
                    file.file(),
                    file.blob(),
                    file.sha256(),
                    file.bytes());
        } else if (event instanceof ProposalEvent.ProposalCommented said) {
            database.update(
                    "insert into proposal_comment (ledger, proposal, position, author, time, text) values (?, ?, ?, ?, ?, ?)",
                    said.ledger(),
                    said.proposal(),
                    entry.position(),
                    entry.actor(),
                    timeOf(entry),
                    said.text());
        }
    }

    private void open(ProposalEvent.ProposalOpened opened, LogEntry entry) {
        database.update(
                """
                insert into proposal (ledger, id, author, agency, reason, time, base, proposed, state, head, revision)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                opened.ledger(),
                opened.proposal(),
                opened.author(),
                opened.agency(),
                opened.reason(),
                timeOf(entry),
                opened.base(),
                opened.revision(),
                State.OPEN.id(),
                opened.base(),
                opened.revision());
    }

    private void close(ProposalEvent event, State state, LogEntry entry) {
        set(event, state, "closed_by = ?, closed_at = ?, remark = ?", entry.actor(), timeOf(entry), entry.reason());
    }

    private void set(ProposalEvent event, State state, String assignments, Object... values) {
        List<Object> parameters = new ArrayList<>(List.of(values));
        parameters.addAll(List.of(state.id(), event.ledger(), event.proposal()));
        database.update(
                "update proposal set " + assignments + ", state = ? where ledger = ? and id = ?", parameters.toArray());
    }

    private void attribute(ProposalEvent event, int revision, boolean staged) {
        String author = database.query(
                        "select author from proposal where ledger = ? and id = ?",
                        row -> row.getString(1),
                        event.ledger(),
                        event.proposal())
                .get(0);
        revisions.attribute(kind, event.ledger(), revision, event.proposal(), author, staged);
    }

    private static OffsetDateTime timeOf(LogEntry entry) {
        return entry.time().atOffset(ZoneOffset.UTC);
    }
}
