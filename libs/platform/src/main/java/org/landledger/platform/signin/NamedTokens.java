package org.landledger.platform.signin;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.landledger.events.Event;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.events.TokenEvent;
import org.landledger.platform.database.Database;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.HeldStreams;
import org.landledger.platform.log.Projection;

/** This service's own copy of the named tokens, kept in step with activity-service's log. */
@Singleton
public final class NamedTokens implements Projection {
    private final Database database;
    private final RightsCopy copy;
    private final HeldStreams held;

    NamedTokens(Database database, RightsCopy copy, HeldStreams held) {
        this.database = database;
        this.copy = copy;
        this.held = held;
    }

    @Override
    public Service source() {
        return Service.ACTIVITY;
    }

    @Override
    public List<String> tables() {
        return List.of("named_token");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof TokenEvent.TokenIssued issued) {
            replace(issued, entry.time());
            copy.applied(entry);
        } else if (event instanceof TokenEvent.TokenRevoked revoked) {
            database.update("update named_token set revoked = true where name = ?", revoked.name());
            copy.applied(entry);
        }
    }

    public List<NamedToken> all() {
        return database.query("select * from named_token order by name", NamedTokens::read);
    }

    public Optional<NamedToken> named(String name) {
        return database.query("select * from named_token where name = ?", NamedTokens::read, name).stream()
                .findFirst();
    }

    /** Throws a problem while a change of tokens is set aside, since that may be the end of this one. */
    Optional<NamedToken> withSecret(String secret) {
        if (held.isHeld(Service.ACTIVITY, TokenEvent.STREAM)) {
            throw ProblemException.unavailable(
                    "A change of tokens has been set aside, so no named token can be checked."
                            + " Tell your operator.");
        }
        String sql = "select * from named_token where sha256 = ?";
        return database.query(sql, NamedTokens::read, Secrets.sha256(secret)).stream()
                .findFirst();
    }

    private void replace(TokenEvent.TokenIssued issued, Instant time) {
        database.update("delete from named_token where name = ?", issued.name());
        database.update(
                """
                insert into named_token (name, agency, sha256, issued_at, expires_at, revoked)
                values (?, ?, ?, ?, ?, false)""",
                issued.name(),
                issued.agency(),
                issued.sha256(),
                time.atOffset(ZoneOffset.UTC),
                issued.expiresAt().atOffset(ZoneOffset.UTC));
    }

    private static NamedToken read(ResultSet row) throws SQLException {
        return new NamedToken(
                row.getString("name"),
                row.getString("agency"),
                row.getObject("issued_at", OffsetDateTime.class).toInstant(),
                row.getObject("expires_at", OffsetDateTime.class).toInstant(),
                row.getBoolean("revoked"));
    }
}
