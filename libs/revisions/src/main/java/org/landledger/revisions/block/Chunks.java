package org.landledger.revisions.block;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bytes of any length as a run of blocks. */
public final class Chunks {
    private Chunks() {}

    public static List<Block> cut(byte[] bytes) {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += Block.CAPACITY) {
            blocks.add(Block.of(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + Block.CAPACITY))));
        }
        return blocks;
    }

    public static byte[] join(List<Block> blocks) {
        if (blocks.size() == 1) {
            return blocks.get(0).content();
        }
        List<byte[]> contents = blocks.stream().map(Block::content).toList();
        ByteBuffer all = ByteBuffer.allocate(
                contents.stream().mapToInt(content -> content.length).sum());
        contents.forEach(all::put);
        return all.array();
    }

    public static List<String> hashes(List<Block> blocks) {
        return blocks.stream().map(Block::hash).toList();
    }
}
