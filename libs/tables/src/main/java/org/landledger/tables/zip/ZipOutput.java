package org.landledger.tables.zip;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zips that are the same whenever their files are. */
public final class ZipOutput {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int BUFFER_BYTES = 1 << 16;

    private ZipOutput() {}

    /** A zip whose closing leaves the stream open. */
    public static ZipOutputStream into(OutputStream out) {
        ZipOutputStream zip = new ZipOutputStream(leftOpen(out));
        zip.setLevel(Deflater.BEST_SPEED);
        return zip;
    }

    /** The same, for files that come faster than one core compresses. */
    public static ZipOutputStream onAllCoresInto(OutputStream out) {
        return new ZipOutputStream(leftOpen(out)) {
            {
                def.end();
                def = new ParallelDeflater();
            }
        };
    }

    private static OutputStream leftOpen(OutputStream out) {
        return new BufferedOutputStream(out, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    public static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        return entry;
    }
}
