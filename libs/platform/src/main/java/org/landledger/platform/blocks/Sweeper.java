package org.landledger.platform.blocks;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Consumer;
import org.landledger.platform.database.Database;

/**
 * Deletes the blocks that nothing holds and nobody has claimed. Writers and other sweepers may work meanwhile.
 *
 * <p>A claim lasts at least 24 hours, and a sweep deletes for at most 12. So a block without a claim was last claimed 12
 * hours or more before the sweep began, and whatever its writer made of it was there to be seen by then.
 */
@Singleton
public final class Sweeper {
    private static final int BATCH = 500;

    private final Database database;
    private final BlockStore store;

    Sweeper(Database database, BlockStore store) {
        this.database = database;
        this.store = store;
    }

    /**
     * Gives the sizes of the blocks that it has deleted, in bytes.
     *
     * @param claimDays at least 1
     * @param holders adds all that is needed; if it throws, no block is deleted
     */
    public LongSummaryStatistics sweep(int claimDays, Consumer<HeldBlocks> holders) {
        OffsetDateTime deadline = database.query(
                        "select now() + interval '12 hours'", row -> row.getObject(1, OffsetDateTime.class))
                .get(0);
        database.update(
                "delete from block_claim where time < now() - ? * interval '24 hours' - ?::interval",
                claimDays,
                BlockStore.CLAIM_AGAIN_AFTER);
        HeldBlocks held = new HeldBlocks(store);
        holders.accept(held);

        LongSummaryStatistics sizes = new LongSummaryStatistics();
        for (List<String> batch = after(""); !batch.isEmpty(); batch = after(batch.get(batch.size() - 1))) {
            List<String> unheld = held.notAmong(batch);
            if (!unheld.isEmpty()) {
                QuarkusTransaction.requiringNew()
                        .call(() -> deleteUnclaimed(unheld, deadline))
                        .forEach(size -> sizes.accept(size.longValue()));
            }
        }
        return sizes;
    }

    private List<String> after(String hash) {
        String sql = "select hash from block where hash > ? order by hash limit ?";
        return database.query(sql, row -> row.getString(1), hash, BATCH);
    }

    /**
     * A writer's claim is unseen until it commits, but until then it has the row locked. So the rows are locked first,
     * and the claims are read by a second statement, which sees all that committed before.
     */
    private List<Long> deleteUnclaimed(List<String> hashes, OffsetDateTime deadline) {
        List<String> locked = database.query(
                "select hash from block where hash = any (?) for update skip locked", row -> row.getString(1), hashes);
        String sql = """
                delete from block
                where hash = any (?) and clock_timestamp() < ?
                  and not exists (select from block_claim claim where claim.hash = block.hash)
                returning octet_length(bytes)""";
        return database.query(sql, row -> row.getLong(1), locked, deadline);
    }
}
