package org.landledger.platform.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import javax.sql.DataSource;

/**
 * Keeps replicas from doing the same slow work at once. A claim is made outside any transaction, and may span several.
 *
 * <p>It only saves effort. It is lost with its connection, and work goes ahead unclaimed when this replica holds too
 * many, so whatever must happen once still needs {@link Database#lock}.
 */
@Singleton
public final class Claims {
    /** Each holds a connection while its work needs another, so they must never fill the pool. */
    private static final int MOST_AT_ONCE = 4;

    private static final String WAIT = "select true from pg_advisory_xact_lock(hashtextextended(?, 0))";
    private static final String TRY = "select pg_try_advisory_xact_lock(hashtextextended(?, 0))";

    private final DataSource dataSource;
    private final Semaphore room = new Semaphore(MOST_AT_ONCE);

    Claims(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    /** Does the work after those who claimed the name earlier. */
    public <T> T inTurn(String name, Supplier<T> work) {
        return claiming(WAIT, name, work).orElseThrow();
    }

    /** Does the work, or nothing if somebody else has claimed the name. */
    public void unlessTaken(String name, Runnable work) {
        var unused = claiming(TRY, name, () -> {
            work.run();
            return true;
        });
    }

    private <T> Optional<T> claiming(String sql, String name, Supplier<T> work) {
        if (!room.tryAcquire()) {
            return Optional.of(work.get());
        }
        try (Claim claim = new Claim(dataSource.getConnection())) {
            return claim.take(sql, name) ? Optional.of(work.get()) : Optional.empty();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        } finally {
            room.release();
        }
    }

    private record Claim(Connection connection) implements AutoCloseable {
        boolean take(String sql, String name) throws SQLException {
            connection.setAutoCommit(false);
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                statement.setString(1, "claim " + name);
                try (ResultSet answer = statement.executeQuery()) {
                    return answer.next() && answer.getBoolean(1);
                }
            }
        }

        @Override
        public void close() {
            try (connection) {
                connection.rollback();
            } catch (SQLException lost) {
                // The claim ended with its connection, and the work stands all the same.
            }
        }
    }
}
