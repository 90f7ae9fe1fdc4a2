package org.landledger.platform.retention;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.landledger.platform.database.Database;

/** What the replicas of a service know of each other's clearings. */
@Singleton
final class Clearings {
    private final Database database;

    Clearings(Database database) {
        this.database = database;
    }

    /** True for one replica once a clearing is due, and again an hour later if that one has not ended it. */
    boolean takeTurn(int everyHours) {
        String sql = """
                update clearing set tried_at = now()
                where tried_at < now() - interval '1 hour'
                  and (ended_at is null or ended_at < now() - ? * interval '1 hour')
                returning true""";
        return !database.query(sql, row -> true, everyHours).isEmpty();
    }

    Clearing note(Cleared cleared) {
        String sql =
                "update clearing set ended_at = now(), runs = ?, jobs = ?, keys = ?, blocks = ?, bytes = ? returning *";
        return database.query(
                        sql,
                        Clearings::read,
                        cleared.runs(),
                        cleared.jobs(),
                        cleared.keys(),
                        cleared.blocks(),
                        cleared.bytes())
                .get(0);
    }

    Optional<Clearing> last() {
        return database.query("select * from clearing where ended_at is not null", Clearings::read).stream()
                .findFirst();
    }

    private static Clearing read(ResultSet row) throws SQLException {
        return new Clearing(
                row.getTimestamp("ended_at").toInstant(),
                new Cleared(
                        row.getLong("runs"),
                        row.getLong("jobs"),
                        row.getLong("keys"),
                        row.getLong("blocks"),
                        row.getLong("bytes")));
    }
}
