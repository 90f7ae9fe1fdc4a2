package org.landledger.platform.log;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.messaging.Causes;

/**
 * The streams of followed logs whose entries are stored but not applied, from one that failed onwards. That first entry
 * is the one that is set aside. Whoever holds or releases an entry must have the lock of its log.
 */
@Singleton
public final class HeldStreams {
    private static final String NOT_TRIED = "It waited behind an earlier entry, and is about to be tried.";

    /** The wait doubles with each failure, from 1 second to 256. */
    private static final String IS_DUE =
            "failures = 0 or last_failed + interval '1 second' * power(2, least(failures - 1, 8)) <= now()";

    private final Database database;
    private final Entries entries;
    private final Event<Held> news;

    HeldStreams(Database database, Entries entries, Event<Held> news) {
        this.database = database;
        this.entries = entries;
        this.news = news;
    }

    /** Fired in the transaction that stores an entry without applying it. */
    public record Held(LogEntry entry) {}

    /** The first unapplied entry of a stream, and the id under which it is set aside. */
    record First(long id, LogEntry entry) {}

    public boolean isHeld(Service source, UUID stream) {
        return database.number("select count(*) from set_aside where source = ? and stream = ?", source.id(), stream)
                > 0;
    }

    void hold(LogEntry entry) {
        database.update(
                "insert into unapplied_entry (source, position, stream) values (?, ?, ?)",
                entry.source().id(),
                entry.position(),
                entry.stream());
        showFirst(entry);
        news.fire(new Held(entry));
    }

    void noteFailure(LogEntry entry, Throwable failure) {
        database.update("""
                update set_aside set cause = ?, failures = failures + 1, last_failed = now()
                where source = ? and position = ?""", Causes.of(failure), entry.source().id(), entry.position());
    }

    /** Lets the next entry of the stream come first. False if another has released this one already. */
    boolean release(First first) {
        LogEntry entry = first.entry();
        if (database.query("delete from set_aside where id = ? returning id", row -> true, first.id())
                .isEmpty()) {
            return false;
        }
        database.update(
                "delete from unapplied_entry where source = ? and stream = ? and position = ?",
                entry.source().id(),
                entry.stream(),
                entry.position());
        showFirst(entry);
        return true;
    }

    Optional<First> withId(long id) {
        return where("id = ?", id).stream().findFirst();
    }

    Optional<First> inStreamOf(LogEntry entry) {
        return where("source = ? and stream = ?", entry.source().id(), entry.stream()).stream()
                .findFirst();
    }

    List<First> due() {
        return where(IS_DUE);
    }

    private void showFirst(LogEntry ofStream) {
        database.update("""
                insert into set_aside (source, stream, position, cause, failures)
                select source, stream, position, ?, 0 from unapplied_entry where source = ? and stream = ?
                order by position limit 1
                on conflict (source, stream) do nothing""", NOT_TRIED, ofStream.source().id(), ofStream.stream());
    }

    private List<First> where(String condition, Object... parameters) {
        record Place(long id, Service source, long position) {}
        String sql = "select id, source, position from set_aside where stream is not null and (" + condition
                + ") order by id";
        return database
                .query(
                        sql,
                        row -> new Place(row.getLong(1), Service.named(row.getString(2)), row.getLong(3)),
                        parameters)
                .stream()
                .map(place -> new First(
                        place.id(),
                        entries.after(place.source(), place.position() - 1, 1).get(0)))
                .toList();
    }
}
