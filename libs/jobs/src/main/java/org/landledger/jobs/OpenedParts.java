package org.landledger.jobs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredPart;

/**
 * The parts that jobs have read lately. Hundreds of strata read the same weather, and a change of factors has every
 * stratum read its rows again. A part lists its blocks by their content, so what is kept cannot go out of date.
 */
final class OpenedParts {
    private static final int BYTES_PER_WORD = 56;

    private final BlockSource source;
    private final Cache<StoredPart, Part> recent;

    OpenedParts(BlockSource source, long mostBytes) {
        this.source = source;
        this.recent = Caffeine.newBuilder()
                .maximumWeight(mostBytes)
                .weigher((StoredPart stored, Part part) -> bytesOf(part.table()))
                .softValues()
                .executor(Runnable::run)
                .build();
    }

    /** Fetches the parts that are not kept, in one read. */
    Inventory open(Manifest manifest) {
        return Inventory.ofParts(recent.getAll(manifest.parts(), this::read).values());
    }

    private Map<StoredPart, Part> read(Set<? extends StoredPart> parts) {
        List<String> hashes =
                parts.stream().flatMap(part -> part.blocks().stream()).toList();
        MemoryBlocks fetched = new MemoryBlocks();
        fetched.write(source.require(hashes));
        return parts.stream().collect(Collectors.toMap(part -> part, part -> {
            Table rows = part.open(fetched);
            return Part.stored(part.table(), part.name(), part.size(), part.names(), () -> rows);
        }));
    }

    private static int bytesOf(Table table) {
        long bytes = table.columns().values().stream()
                .mapToLong(column -> column instanceof TextColumn texts
                        ? (long) texts.codes() * BYTES_PER_WORD + texts.size()
                        : (long) column.size() * Double.BYTES)
                .sum();
        return (int) Math.min(bytes, Integer.MAX_VALUE);
    }
}
