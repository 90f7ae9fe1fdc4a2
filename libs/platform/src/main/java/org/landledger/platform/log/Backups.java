package org.landledger.platform.log;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import javax.sql.DataSource;
import org.landledger.events.Service;
import org.landledger.events.backup.Item;
import org.landledger.events.backup.PartWriter;
import org.landledger.platform.database.Database;
import org.landledger.platform.database.DatabaseException;
import org.landledger.revisions.block.Block;
import org.landledger.revisions.block.DamagedBlockException;

/** Writes this service's part of a backup from one snapshot of its database. It holds up no writer. */
@Singleton
public final class Backups {
    private static final int ROWS_PER_FETCH = 1000;
    /** Some 16 MB. */
    private static final int BLOCKS_PER_FETCH = 32;

    /** A copy ends before its first skipped entry. The restored follower then asks for the rest, and judges it anew. */
    private static final String ENTRIES = """
            select * from log_entry e
            where not exists (select from skipped_entry s where s.source = e.source and s.position <= e.position)
            order by source, position""";

    private final Service self;
    private final DataSource dataSource;

    Backups(Service self, DataSource dataSource) {
        this.self = self;
        this.dataSource = dataSource;
    }

    public void write(OutputStream out) throws IOException {
        try (Connection snapshot = dataSource.getConnection()) {
            snapshot.setAutoCommit(false);
            try {
                PartWriter part = PartWriter.start(out, self, begin(snapshot));
                copy(snapshot, ENTRIES, ROWS_PER_FETCH, row -> Item.Entry.of(Entries.read(row)), part);
                copy(snapshot, "select * from answered_request", ROWS_PER_FETCH, Backups::answer, part);
                copy(snapshot, "select hash, bytes from block", BLOCKS_PER_FETCH, Backups::block, part);
                part.finish();
            } finally {
                snapshot.rollback();
                snapshot.setAutoCommit(true);
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** The transaction is idle while a slow client reads, and holds no lock that others wait for. */
    private static Instant begin(Connection snapshot) throws SQLException {
        try (Statement statement = snapshot.createStatement()) {
            statement.execute("set transaction isolation level repeatable read, read only");
            statement.execute("set local idle_in_transaction_session_timeout = '10min'");
            try (ResultSet now = statement.executeQuery("select now()")) {
                now.next();
                return now.getObject(1, OffsetDateTime.class).toInstant();
            }
        }
    }

    private static void copy(
            Connection snapshot, String sql, int perFetch, Database.RowReader<Item> reader, PartWriter part)
            throws SQLException, IOException {
        try (PreparedStatement statement = snapshot.prepareStatement(sql)) {
            statement.setFetchSize(perFetch);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    part.write(reader.read(rows));
                }
            }
        }
    }

    private static Item answer(ResultSet row) throws SQLException {
        return new Item.Answer(
                row.getString("actor"),
                row.getString("idempotency_key"),
                row.getString("fingerprint"),
                row.getString("answer"),
                row.getObject("time", OffsetDateTime.class).toInstant());
    }

    /** One damaged block must not stop all else from being saved. */
    private static Item block(ResultSet row) throws SQLException {
        Block block = Block.stored(row.getString("hash"), row.getBytes("bytes"));
        try {
            block.content();
            return Item.StoredBlock.of(block.hash(), block.bytes());
        } catch (DamagedBlockException damaged) {
            return new Item.DamagedBlock(block.hash());
        }
    }
}
