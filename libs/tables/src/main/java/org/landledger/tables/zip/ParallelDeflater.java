package org.landledger.tables.zip;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.zip.Deflater;

/**
 * Deflates a zip's entries on all cores. Each piece is compressed alone and ends on a byte, so the pieces in a row are
 * one raw stream (RFC 1951), the same at any number of cores. It has only the methods that a zip stream calls.
 */
final class ParallelDeflater extends Deflater {
    static final int PIECE_BYTES = 1 << 20;

    private static final int BUFFER_BYTES = 1 << 16;

    private final int mostWaiting = 2 * Runtime.getRuntime().availableProcessors();
    private final Queue<CompletableFuture<byte[]>> waiting = new ArrayDeque<>();
    private ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private boolean isFinishing;
    private long bytesRead;
    private long bytesWritten;

    @Override
    public void setInput(byte[] input, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (!piece.hasRemaining()) {
                startPiece(false);
            }
            int count = Math.min(length - done, piece.remaining());
            piece.put(input, offset + done, count);
            done += count;
        }
        bytesRead += length;
    }

    @Override
    public boolean needsInput() {
        return !ready.hasRemaining() && waiting.size() <= mostWaiting;
    }

    @Override
    public void finish() {
        if (!isFinishing) {
            isFinishing = true;
            startPiece(true);
        }
    }

    @Override
    public boolean finished() {
        return isFinishing && waiting.isEmpty() && !ready.hasRemaining();
    }

    @Override
    public int deflate(byte[] output, int offset, int length, int flush) {
        if (!ready.hasRemaining() && !waiting.isEmpty()) {
            ready = ByteBuffer.wrap(waiting.remove().join());
        }
        int count = Math.min(length, ready.remaining());
        ready.get(output, offset, count);
        bytesWritten += count;
        return count;
    }

    @Override
    public long getBytesRead() {
        return bytesRead;
    }

    @Override
    public long getBytesWritten() {
        return bytesWritten;
    }

    @Override
    public void reset() {
        isFinishing = false;
        bytesRead = 0;
        bytesWritten = 0;
    }

    private void startPiece(boolean isLast) {
        ByteBuffer full = piece.flip();
        piece = ByteBuffer.allocate(PIECE_BYTES);
        waiting.add(CompletableFuture.supplyAsync(() -> compress(full, isLast)));
    }

    private static byte[] compress(ByteBuffer piece, boolean isLast) {
        Deflater deflater = new Deflater(BEST_SPEED, true);
        try {
            deflater.setInput(piece);
            if (isLast) {
                deflater.finish();
            }
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            byte[] buffer = new byte[BUFFER_BYTES];
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, isLast ? NO_FLUSH : SYNC_FLUSH);
                packed.write(buffer, 0, count);
            } while (isLast ? !deflater.finished() : count == buffer.length);
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
