package org.landledger.platform.log;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;

/** The table of log entries, the service's own and those copied from others. */
@Singleton
final class Entries {
    private static final int BATCH = 1000;

    private final Database database;

    Entries(Database database) {
        this.database = database;
    }

    /**
     * Takes the right to extend a log until the transaction ends, and gives its last position. Unlike a sequence, this
     * makes positions commit in order and leaves no gap after a rollback.
     */
    long lockEnd(Service source) {
        database.lock("log " + source.id());
        return end(source);
    }

    long end(Service source) {
        return database.number("select coalesce(max(position), 0) from log_entry where source = ?", source.id());
    }

    String lastHash(Service source, UUID stream) {
        String sql = "select hash from log_entry where source = ? and stream = ? order by position desc limit 1";
        return database.query(sql, row -> row.getString(1), source.id(), stream).stream()
                .findFirst()
                .orElse("");
    }

    void insert(LogEntry entry, Collection<String> blocks) {
        database.update(
                """
                insert into log_entry (source, position, stream, payload, actor, time, reason, idempotency_key,
                    previous_hash, hash, blocks)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                entry.source().id(),
                entry.position(),
                entry.stream(),
                entry.payload(),
                entry.actor(),
                entry.time().atOffset(ZoneOffset.UTC),
                entry.reason(),
                entry.idempotencyKey(),
                entry.previousHash(),
                entry.hash(),
                blocks);
    }

    List<LogEntry> after(Service source, long position, int limit) {
        String sql = "select * from log_entry where source = ? and position > ? order by position limit ?";
        return database.query(sql, Entries::read, source.id(), position, limit);
    }

    /** A whole log, read a batch at a time. */
    Iterator<LogEntry> all(Service source) {
        return new Iterator<>() {
            private Iterator<LogEntry> batch = Collections.emptyIterator();
            private long position;

            @Override
            public boolean hasNext() {
                if (!batch.hasNext()) {
                    batch = after(source, position, BATCH).iterator();
                }
                return batch.hasNext();
            }

            @Override
            public LogEntry next() {
                LogEntry entry = batch.next();
                position = entry.position();
                return entry;
            }
        };
    }

    List<LogEntry> ofStream(Service source, UUID stream, int offset, int limit) {
        String sql = "select * from log_entry where source = ? and stream = ? order by position offset ? limit ?";
        return database.query(sql, Entries::read, source.id(), stream, offset, limit);
    }

    List<LogEntry> after(Service source, UUID stream, long position, int limit) {
        String sql =
                "select * from log_entry where source = ? and stream = ? and position > ? order by position limit ?";
        return database.query(sql, Entries::read, source.id(), stream, position, limit);
    }

    long count(Service source, UUID stream) {
        return database.number("select count(*) from log_entry where source = ? and stream = ?", source.id(), stream);
    }

    void markDiscarded(LogEntry entry) {
        database.update(
                "insert into discarded_entry (source, position) values (?, ?)",
                entry.source().id(),
                entry.position());
    }

    /** The positions of the entries that are set aside, wait behind one that is, or were discarded. */
    Set<Long> skipped(Service source) {
        return Set.copyOf(database.query(
                "select position from skipped_entry where source = ?", row -> row.getLong(1), source.id()));
    }

    List<String> blocksOf(LogEntry entry) {
        String sql = "select unnest(blocks) from log_entry where source = ? and position = ?";
        return database.query(sql, row -> row.getString(1), entry.source().id(), entry.position());
    }

    static LogEntry read(ResultSet row) throws SQLException {
        return new LogEntry(
                Service.named(row.getString("source")),
                row.getLong("position"),
                row.getObject("stream", UUID.class),
                row.getString("payload"),
                row.getString("actor"),
                row.getObject("time", OffsetDateTime.class).toInstant(),
                row.getString("reason"),
                row.getString("idempotency_key"),
                row.getString("previous_hash"),
                row.getString("hash"));
    }
}
