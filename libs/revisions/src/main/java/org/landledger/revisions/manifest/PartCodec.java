package org.landledger.revisions.manifest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Decimals;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;
import org.landledger.revisions.binary.Decoder;
import org.landledger.revisions.binary.Encoder;
import org.landledger.revisions.binary.SliceCodec;
import org.landledger.revisions.block.Block;
import org.landledger.revisions.block.Chunks;

/**
 * Cuts a part into blocks. A slice ends after each key whose hash has a rare pattern, so the cuts stay where they are
 * when other rows come and go.
 */
final class PartCodec {
    /** A slice has 2 to this power keys on average: some 120 KB of parcels seen in 35 years. */
    private static final int SLICE_BITS = 11;

    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private static final int YEARS = 4096;

    /** Years and months are keys of millions of rows, and are spelt only once. */
    private static final int[] HASH_OF_WHOLE = IntStream.range(0, YEARS)
            .map(whole -> Decimals.format(whole).hashCode())
            .toArray();

    private PartCodec() {}

    static List<Block> cells(Table part) {
        int[] hashes = keyHashes(part);
        IntBinaryOperator order = part.keyOrder();
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= part.size(); to++) {
            if (to == part.size() || (endsSlice(hashes[to - 1]) && order.applyAsInt(to - 1, to) != 0)) {
                blocks.addAll(Chunks.cut(SliceCodec.write(part, from, to)));
                from = to;
            }
        }
        return blocks;
    }

    /** Each line as the step from the one before, which compresses well. None if no row came from a file. */
    static List<Block> lines(Table part) {
        if (IntStream.range(0, part.size()).allMatch(row -> part.line(row) == 0)) {
            return List.of();
        }
        int[] steps = part.lines();
        for (int row = steps.length - 1; row > 0; row--) {
            steps[row] -= steps[row - 1];
        }
        return Chunks.cut(new Encoder().integers(steps).toBytes());
    }

    static Table read(TableSpec spec, List<Block> cells, List<Block> lines) {
        Decoder in = new Decoder(Chunks.join(cells));
        List<Table> slices = new ArrayList<>();
        while (in.hasMore()) {
            slices.add(SliceCodec.read(spec, in));
        }
        Table table = Table.concat(spec, slices);
        return lines.isEmpty() ? table : table.withLines(readLines(table.size(), new Decoder(Chunks.join(lines))));
    }

    private static int[] readLines(int size, Decoder steps) {
        int[] lines = steps.integers(size);
        for (int row = 1; row < size; row++) {
            lines[row] += lines[row - 1];
        }
        return lines;
    }

    private static boolean endsSlice(int keyHash) {
        return keyHash >>> (Integer.SIZE - SLICE_BITS) == 0;
    }

    private static int[] keyHashes(Table part) {
        int[] hashes = new int[part.size()];
        Arrays.fill(hashes, 1);
        for (String name : part.keyColumns()) {
            mixIn(requireNonNull(part.columns().get(name)), hashes);
        }
        return hashes;
    }

    private static void mixIn(Column key, int[] hashes) {
        for (int row = 0, end; row < hashes.length; row = end) {
            end = key.endOfRun(row, hashes.length);
            if (!key.isBlank(row)) {
                mixIn(hashOfText(key, row), hashes, row, end);
            }
        }
    }

    private static void mixIn(int hashOfText, int[] hashes, int from, int to) {
        for (int row = from; row < to; row++) {
            int hash = (hashes[row] ^ hashOfText) * GOLDEN_RATIO;
            hashes[row] = (hash ^ (hash >>> 15)) * GOLDEN_RATIO;
        }
    }

    /** The Java specification fixes {@code String.hashCode}, so every JDK cuts alike. */
    private static int hashOfText(Column key, int row) {
        if (key instanceof TextColumn texts) {
            return texts.hash(texts.code(row));
        }
        NumberColumn numbers = (NumberColumn) key;
        int whole = numbers.whole(row);
        return whole > 0 && whole < YEARS && whole == numbers.get(row)
                ? HASH_OF_WHOLE[whole]
                : key.text(row).hashCode();
    }
}
