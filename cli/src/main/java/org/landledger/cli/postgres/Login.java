package org.landledger.cli.postgres;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import java.util.regex.Pattern;
import org.landledger.cli.exit.CommandException;

/** The way into one database. */
public record Login(String jdbcUrl, String user, String password) {
    private static final Pattern URL = Pattern.compile("(jdbc:postgresql://[^/?@]+)(?:/[^?]*)?(\\?.*)?");
    private static final Pattern CREDENTIAL = Pattern.compile("[?&](user|password|sslpassword)=");

    public Login {
        if (!isAddress(jdbcUrl)) {
            throw CommandException.refused("--postgres takes jdbc:postgresql://HOST:PORT/DATABASE, with no user or"
                    + " password. Put those in LANDLEDGER_POSTGRES_USER and LANDLEDGER_POSTGRES_PASSWORD.");
        }
    }

    /** Whether it is a JDBC URL of PostgreSQL with no credentials in it. */
    public static boolean isAddress(String url) {
        return URL.matcher(url).matches() && !CREDENTIAL.matcher(url).find();
    }

    public Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("user", user);
        properties.setProperty("password", password);
        properties.setProperty("loginTimeout", "20");
        return DriverManager.getConnection(jdbcUrl, properties);
    }

    /** A database on the same server, whose owner has the same name. */
    Login ownerOf(String database, String ownersPassword) {
        return new Login(URL.matcher(jdbcUrl).replaceFirst("$1/" + database + "$2"), database, ownersPassword);
    }

    @Override
    public String toString() {
        return user + " at " + jdbcUrl;
    }
}
