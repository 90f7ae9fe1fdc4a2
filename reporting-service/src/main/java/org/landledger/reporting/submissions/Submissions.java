package org.landledger.reporting.submissions;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.events.SubmissionSealed;
import org.landledger.platform.database.Database;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Projection;

/** Finds submissions. Its table only points into the log, so nothing about one can change apart from its hash chain. */
@Singleton
public final class Submissions implements Projection {
    private static final String POSITIONS = "select position from submission where inventory = ?";

    private final Database database;
    private final EventLog log;

    Submissions(Database database, EventLog log) {
        this.database = database;
        this.log = log;
    }

    @Override
    public Service source() {
        return Service.REPORTING;
    }

    @Override
    public List<String> tables() {
        return List.of("submission");
    }

    @Override
    public void apply(LogEntry entry) {
        if (entry.event() instanceof SubmissionSealed sealed) {
            database.update(
                    "insert into submission (inventory, name, position) values (?, ?, ?)",
                    sealed.inventory(),
                    sealed.name(),
                    entry.position());
        }
    }

    public Optional<Submission> named(UUID inventory, String name) {
        return Submission.isName(name)
                ? read(POSITIONS + " and name = ?", inventory, name).stream().findFirst()
                : Optional.empty();
    }

    /** Newest first. */
    public List<Submission> of(UUID inventory) {
        return read(POSITIONS + " order by position desc", inventory);
    }

    private List<Submission> read(String sql, Object... parameters) {
        return database.query(sql, row -> row.getLong(1), parameters).stream()
                .map(position -> log.after(position - 1, 1).get(0))
                .map(entry -> Submission.of(Messages.read(entry.payload(), SubmissionSealed.class), entry))
                .toList();
    }
}
