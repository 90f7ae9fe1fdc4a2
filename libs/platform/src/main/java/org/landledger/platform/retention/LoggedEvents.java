package org.landledger.platform.retention;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.landledger.events.Event;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;

/** Holders read the logs, since a read model may lack an entry that was set aside, or be half rebuilt. */
@Singleton
public final class LoggedEvents {
    private static final int BATCH = 1000;

    private final Database database;

    LoggedEvents(Database database) {
        this.database = database;
    }

    private record Stored(long position, String payload) {}

    /** Goes through a log, oldest first. It throws at an event of a later version, which may name any block. */
    public void forEach(Service source, Consumer<Event> reader) {
        List<Stored> batch = after(source, 0);
        while (!batch.isEmpty()) {
            batch.forEach(stored -> reader.accept(Messages.read(stored.payload(), Event.class)));
            batch = after(source, batch.get(batch.size() - 1).position());
        }
    }

    private List<Stored> after(Service source, long position) {
        String sql = "select position, payload from log_entry where source = ? and position > ? order by 1 limit ?";
        return database.query(sql, row -> new Stored(row.getLong(1), row.getString(2)), source.id(), position, BATCH);
    }
}
