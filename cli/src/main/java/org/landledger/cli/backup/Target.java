package org.landledger.cli.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.postgres.Login;
import org.landledger.events.Service;
import org.landledger.events.backup.Item;

/**
 * The databases that a backup goes into. It is left in a schema of its own in each, and the service takes it in when it
 * next starts, so the command need not know any service's tables.
 */
public record Target(Map<Service, Login> databases) {
    private static final int CHARACTERS_PER_BATCH = 8 << 20;

    /** The databases of a hosted installation, from variables such as {@code LANDLEDGER_ACTIVITY_JDBC_URL}. */
    public static Target named(Map<String, String> environment) {
        Map<Service, Login> logins = new EnumMap<>(Service.class);
        for (Service service : Service.WITH_LOGS) {
            String prefix = "LANDLEDGER_" + service.name() + "_";
            String url = variable(environment, prefix + "JDBC_URL");
            if (!Login.isAddress(url)) {
                throw CommandException.refused(
                        prefix + "JDBC_URL takes jdbc:postgresql://HOST:PORT/DATABASE, with no user or password.");
            }
            logins.put(
                    service,
                    new Login(
                            url,
                            variable(environment, prefix + "USERNAME"),
                            variable(environment, prefix + "PASSWORD")));
        }
        if (logins.values().stream().map(Login::jdbcUrl).distinct().count() < logins.size()) {
            throw CommandException.refused(
                    "Two of the JDBC_URL variables name the same database. Each service has its own.");
        }
        return new Target(logins);
    }

    private static String variable(Map<String, String> environment, String name) {
        String value = environment.getOrDefault(name, "");
        if (value.isEmpty()) {
            throw CommandException.refused("With --hosted, set " + name + " to what that service uses.");
        }
        return value;
    }

    /** Commits only when all three databases have their part. A restore that was cut short can be repeated. */
    public void fill(BackupFile file, Contents contents) throws IOException {
        Map<Service, Connection> open = new EnumMap<>(Service.class);
        try {
            try {
                for (Map.Entry<Service, Login> database : databases.entrySet()) {
                    Connection connection = connect(database.getValue());
                    open.put(database.getKey(), connection);
                    requireUnused(database.getKey(), connection);
                }
                for (Map.Entry<Service, Connection> database : open.entrySet()) {
                    stage(file, contents, database.getKey(), database.getValue());
                }
                for (Connection connection : open.values()) {
                    connection.commit();
                }
            } finally {
                for (Connection connection : open.values()) {
                    connection.close();
                }
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static Connection connect(Login login) {
        try {
            return login.connect();
        } catch (SQLException e) {
            throw CommandException.failed(
                    "Cannot reach PostgreSQL as %s: %s%nNothing was stored.".formatted(login, e.getMessage()), e);
        }
    }

    private static void requireUnused(Service service, Connection connection) throws SQLException {
        if (holds(connection, "select to_regclass('log_entry') is not null")
                && holds(connection, "select exists (select from log_entry)")) {
            throw CommandException.refused(
                    "The database of " + service.id()
                            + " has a history, which a restore never replaces. Restore into a new data folder, or empty databases.");
        }
        if (holds(connection, """
                select exists (select from pg_stat_activity
                    where datname = current_database() and usename = current_user and pid <> pg_backend_pid())""")) {
            throw CommandException.refused(
                    "The database of " + service.id() + " is in use. Stop the services, and restore again.");
        }
    }

    private static boolean holds(Connection connection, String question) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet answer = statement.executeQuery(question)) {
            return answer.next() && answer.getBoolean(1);
        }
    }

    private static void stage(BackupFile file, Contents contents, Service service, Connection connection)
            throws SQLException, IOException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    drop schema if exists %1$s cascade;
                    create schema %1$s;
                    create table %2$s (number bigint primary key, line text not null);
                    alter table %2$s alter column line set storage external""".formatted(Item.SCHEMA, Item.TABLE));
        }
        try (PreparedStatement insert = connection.prepareStatement("insert into " + Item.TABLE + " values (?, ?)")) {
            Lines lines = new Lines(insert);
            file.read(service, item -> {
                if (contents.isToBeRestored(item)) {
                    lines.add(item.toLine());
                }
            });
            insert.executeBatch();
        }
    }

    /** A failed batch quotes its statement, and with it the data, so the server's own message is shown. */
    private static CommandException failure(SQLException cause) {
        String reason =
                Objects.requireNonNullElse(cause.getNextException(), cause).getMessage();
        return CommandException.failed(
                "The restore failed: " + reason + "\nRestore again before you start the services.", cause);
    }

    /** Numbers lines from 1, and inserts them in batches. */
    private static final class Lines {
        private final PreparedStatement insert;
        private long number;
        private long waiting;

        Lines(PreparedStatement insert) {
            this.insert = insert;
        }

        void add(String line) {
            try {
                insert.setLong(1, ++number);
                insert.setString(2, line);
                insert.addBatch();
                waiting += line.length();
                if (waiting > CHARACTERS_PER_BATCH) {
                    insert.executeBatch();
                    waiting = 0;
                }
            } catch (SQLException e) {
                throw failure(e);
            }
        }
    }
}
