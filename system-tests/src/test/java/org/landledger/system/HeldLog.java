package org.landledger.system;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.landledger.cli.postgres.Login;

/** Holds the lock on activity-service's log, which stops a write in the middle of its transaction. */
final class HeldLog implements AutoCloseable {
    private final Connection connection;

    HeldLog(Login database) throws SQLException {
        connection = database.connect();
        holds("select true from pg_advisory_lock(hashtextextended('log activity-service', 0))");
    }

    void awaitWriter() {
        String sql = "select exists (select from pg_locks where pg_backend_pid() = any (pg_blocking_pids(pid)))";
        Ledger.patiently().until(() -> holds(sql));
    }

    /** The writer that was waiting then has the lock. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private boolean holds(String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(sql)) {
            return answer.next() && answer.getBoolean(1);
        }
    }
}
