package org.landledger.platform.aside;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.landledger.events.TokenEvent;
import org.landledger.platform.database.Database;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.Paging;
import org.landledger.platform.messaging.FailedMessages;

/** Lists what is set aside, entries first, since they hold something up. An entry's payload is not shown. */
@Singleton
final class SetAsideItems {
    private static final String ITEMS = """
            select a.id, a.cause, a.failures, a.first_failed, a.last_failed,
                substring(a.content for 4096) as message,
                concat('entry ', a.position, ' of ', a.source, ': ', substring(e.payload from '"type":"([a-z.-]+)"')) as entry,
                coalesce(a.topic, i.name, s.name, case when a.stream = ? then 'tokens' else a.stream::text end) as subject,
                (select count(*) from unapplied_entry u
                    where u.source = a.source and u.stream = a.stream and u.position > a.position) as waiting
            from set_aside a
            left join log_entry e on e.source = a.source and e.position = a.position
            left join access_inventory i on i.id = a.stream
            left join access_factor_set s on s.id = a.stream
            """;

    private final Database database;

    SetAsideItems(Database database) {
        this.database = database;
    }

    Page<SetAsideItem> page(Paging paging) {
        List<SetAsideItem> items = database.query(
                ITEMS + "order by a.stream is null, a.id offset ? limit ?",
                SetAsideItems::read,
                TokenEvent.STREAM,
                paging.offset(),
                paging.limit());
        return paging.page(items, database.number("select count(*) from set_aside"));
    }

    Optional<SetAsideItem> withId(long id) {
        return database.query(ITEMS + "where a.id = ?", SetAsideItems::read, TokenEvent.STREAM, id).stream()
                .findFirst();
    }

    private static SetAsideItem read(ResultSet row) throws SQLException {
        byte[] message = row.getBytes("message");
        return new SetAsideItem(
                row.getLong("id"),
                message == null ? SetAsideItem.ENTRY : SetAsideItem.MESSAGE,
                row.getString("subject"),
                message == null ? row.getString("entry") : FailedMessages.excerpt(message),
                row.getString("cause"),
                row.getInt("failures"),
                row.getObject("first_failed", OffsetDateTime.class).toInstant(),
                row.getObject("last_failed", OffsetDateTime.class).toInstant(),
                row.getLong("waiting"));
    }
}
