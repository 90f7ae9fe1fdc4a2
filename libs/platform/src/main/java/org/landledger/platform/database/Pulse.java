package org.landledger.platform.database;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionFactoryConfiguration;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Shows PostgreSQL that this replica lives, and ends the transactions of replicas that have fallen silent, so that their
 * locks come free. One statement does both: the sessions of a replica share an {@code application_name}, and the server
 * notes when each last began a statement.
 *
 * <p>{@code idle_in_transaction_session_timeout} would not do. It also ends a live replica's wait for Kafka, and misses
 * one that froze half-way through sending a statement.
 */
@Singleton
final class Pulse {
    private static final Logger LOG = Logger.getLogger(Pulse.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final Duration SILENCE = Duration.ofSeconds(10);

    /** A starting replica has no pulse yet, so one that the server is or was just working for is spared: it may be migrating. */
    private static final String END_THE_SILENT = """
            with session as materialized (
                select * from pg_stat_activity
                where datname = current_database() and usename = current_user
                  and application_name like 'landledger replica %'
                  and application_name <> current_setting('application_name')),
            silent as (
                select application_name from session group by application_name
                having max(query_start) < now() - make_interval(secs => ?)
                   and max(state_change) < now() - interval '1 second'
                   and bool_and(state <> 'active' or coalesce(wait_event_type, '') in ('Client', 'Lock')))
            select application_name, pg_terminate_backend(pid)
            from session join silent using (application_name) where xact_start is not null""";

    private final String url;
    private final Properties settings = new Properties();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "pulse"));

    Pulse(
            AgroalDataSource pool,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        AgroalConnectionFactoryConfiguration pooled =
                pool.getConfiguration().connectionPoolConfiguration().connectionFactoryConfiguration();
        url = pooled.jdbcUrl();
        settings.putAll(pooled.jdbcProperties());
        user.ifPresent(name -> settings.setProperty("user", name));
        password.ifPresent(secret -> settings.setProperty("password", secret));
        settings.setProperty("socketTimeout", Long.toString(SILENCE.toSeconds() / 2));
    }

    void start(@Observes StartupEvent event) {
        thread.execute(this::beatUntilStopped);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    /** The connection is not the pool's, since all of those may be waiting for the very locks that are to be freed. */
    private void beatUntilStopped() {
        boolean wasBeating = true;
        do {
            try (Connection connection = DriverManager.getConnection(url, settings);
                    PreparedStatement statement = connection.prepareStatement(END_THE_SILENT)) {
                statement.setLong(1, SILENCE.toSeconds());
                do {
                    beat(statement);
                    wasBeating = true;
                } while (rest());
            } catch (SQLException | OutOfMemoryError e) {
                if (wasBeating) {
                    LOG.warnf("The other replicas cannot be watched just now: %s", e);
                }
                wasBeating = false;
            }
        } while (rest());
    }

    private static void beat(PreparedStatement statement) throws SQLException {
        try (ResultSet ended = statement.executeQuery()) {
            while (ended.next()) {
                LOG.warnf("Ended a transaction of %s, which has fallen silent", ended.getString(1));
            }
        }
    }

    /** False once the service is stopping. */
    private boolean rest() {
        try {
            TimeUnit.MILLISECONDS.sleep(INTERVAL.toMillis());
            return !thread.isShutdown();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
