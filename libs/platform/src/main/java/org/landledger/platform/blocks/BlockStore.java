package org.landledger.platform.blocks;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.landledger.platform.database.Database;
import org.landledger.revisions.block.Block;
import org.landledger.revisions.block.BlockSink;
import org.landledger.revisions.block.BlockSource;

/**
 * Keeps blocks, in the calling thread's transaction if it has one. Other threads do not see them until that commits.
 * A block that is written is {@linkplain #claim claimed}, whether it was here or not.
 */
@Singleton
public final class BlockStore implements BlockSource, BlockSink {
    /** A PostgreSQL interval. A block that is used all day gets one claim in each, and claims last that much longer. */
    static final String CLAIM_AGAIN_AFTER = "1 hour";

    private final Database database;

    BlockStore(Database database) {
        this.database = database;
    }

    @Override
    public Map<String, Block> read(Collection<String> hashes) {
        String sql = "select hash, bytes from block where hash = any (?)";
        return database.query(sql, row -> Block.stored(row.getString(1), row.getBytes(2)), hashes).stream()
                .collect(Collectors.toMap(Block::hash, block -> block));
    }

    /** Inserts in the order of the hashes, so two transactions that each call this once cannot deadlock. */
    @Override
    public void write(Collection<Block> blocks) {
        Set<String> absent =
                new HashSet<>(missing(blocks.stream().map(Block::hash).toList()));
        database.updateEach(
                "insert into block (hash, bytes) values (?, ?) on conflict do nothing",
                blocks.stream()
                        .filter(block -> absent.contains(block.hash()))
                        .sorted(Comparator.comparing(Block::hash))
                        .map(block -> List.<Object>of(block.hash(), block.bytes()))
                        .toList());
    }

    /** Those of the blocks that are not here. The others are claimed, so they stay while the caller builds on them. */
    public List<String> missing(Collection<String> hashes) {
        Set<String> here = claim(hashes);
        return hashes.stream().distinct().filter(hash -> !here.contains(hash)).toList();
    }

    /**
     * Keeps the {@link Sweeper} from these blocks for at least a day, and gives those that are here. Writers share the
     * lock on a row, which guards it until the claim commits.
     */
    public Set<String> claim(Collection<String> hashes) {
        String sql = """
                with wanted as (select distinct unnest(?::text[]) as hash),
                claimed as (
                    insert into block_claim (hash)
                    select hash from wanted
                    where not exists (
                        select from block_claim c where c.hash = wanted.hash and c.time > now() - ?::interval))
                select hash from block where hash in (select hash from wanted) for key share of block""";
        return new HashSet<>(database.query(sql, row -> row.getString(1), hashes, CLAIM_AGAIN_AFTER));
    }
}
