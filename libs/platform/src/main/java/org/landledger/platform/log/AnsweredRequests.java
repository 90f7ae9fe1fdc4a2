package org.landledger.platform.log;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.landledger.platform.database.Database;

/**
 * Makes a retried request safe: one with an idempotency key takes effect once, and is always given its first answer.
 *
 * <p>A fingerprint is any text that tells requests apart, such as the route, the name and the hash of the body.
 */
@Singleton
public final class AnsweredRequests {
    private final Database database;
    private final ObjectMapper json;

    AnsweredRequests(Database database, ObjectMapper json) {
        this.database = database;
        this.json = json;
    }

    /** The answer that this request has had, if any. Asking first spares a retry the slow work before {@link #once}. */
    public <T> Optional<T> earlier(Origin origin, String fingerprint, Class<T> type) {
        if (origin.idempotencyKey().isEmpty()) {
            return Optional.empty();
        }
        String sql =
                "select fingerprint = encode(sha256(?), 'hex'), answer from answered_request where actor = ? and idempotency_key = ?";
        return database
                .query(
                        sql,
                        row -> new Earlier(row.getBoolean(1), row.getString(2)),
                        bytes(fingerprint),
                        origin.actor(),
                        origin.idempotencyKey())
                .stream()
                .findFirst()
                .map(earlier -> read(earlier, type));
    }

    /** Makes the change and keeps its answer in one transaction, the caller's or a new one, unless that was done before. */
    public <T> T once(Origin origin, String fingerprint, Class<T> type, Supplier<T> change) {
        return QuarkusTransaction.joiningExisting().call(() -> {
            if (origin.idempotencyKey().isEmpty()) {
                return change.get();
            }
            database.lock("request " + origin.idempotencyKey());
            return earlier(origin, fingerprint, type).orElseGet(() -> keep(origin, fingerprint, change.get()));
        });
    }

    /** Gives how many keys it has forgotten. A request that comes again with one of them is taken as new. */
    public long forgetOlderThan(int days) {
        String sql = """
                with gone as (delete from answered_request where time < now() - ? * interval '24 hours' returning 1)
                select count(*) from gone""";
        return database.number(sql, days);
    }

    private <T> T keep(Origin origin, String fingerprint, T answer) {
        database.update(
                """
                insert into answered_request (actor, idempotency_key, fingerprint, answer)
                values (?, ?, encode(sha256(?), 'hex'), ?)""",
                origin.actor(),
                origin.idempotencyKey(),
                bytes(fingerprint),
                json.valueToTree(answer).toString());
        return answer;
    }

    private <T> T read(Earlier earlier, Class<T> type) {
        if (!earlier.sameRequest()) {
            throw new ReusedKeyException();
        }
        try {
            return json.readValue(earlier.answer(), type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private record Earlier(boolean sameRequest, String answer) {}
}
