package org.landledger.editing.http;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.landledger.editing.change.Change;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.Block;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.Upload;

/** Takes uploaded files to disk, and lets only one large one be worked on at a time, since each may fill the heap. */
@Singleton
public final class Uploads {
    private static final long LARGE_BYTES = 4 << 20;

    private final Path scratch;
    private final HeapRoom room = new HeapRoom(Runtime.getRuntime().maxMemory());
    private final Semaphore large = new Semaphore(1, true);

    Uploads(@ConfigProperty(name = "landledger.scratch", defaultValue = "${java.io.tmpdir}") String scratch) {
        this.scratch = Path.of(scratch);
    }

    /**
     * A body on disk.
     *
     * @param name what to call the file when it is fetched again
     */
    public record Received(String name, Path file, String sha256) {
        /** The change, with this file kept beside the revision that it makes. */
        public Change keptWith(Change change) {
            return (base, draft) -> {
                Manifest changed = change.applyTo(base, draft);
                try (InputStream in = Files.newInputStream(file)) {
                    return changed.withUpload(new Upload(name, Blobs.write(in, draft)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            };
        }
    }

    /** The file is deleted when the work is done. */
    public <T> T receive(String name, InputStream body, Function<Received, T> work) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(scratch), "upload");
        Path file = folder.resolve(name);
        try {
            MessageDigest digest = Block.newDigest();
            boolean isLarge = Files.copy(new DigestInputStream(body, digest), file) > LARGE_BYTES;
            room.require(file);
            Received received = new Received(name, file, HexFormat.of().formatHex(digest.digest()));
            return isLarge ? alone(() -> work.apply(received)) : work.apply(received);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    private <T> T alone(Supplier<T> work) {
        large.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            large.release();
        }
    }
}
