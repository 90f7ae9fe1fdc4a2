package org.landledger.events.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import org.landledger.events.Service;
import org.landledger.events.audit.EntryHash;

/** Writes one service's part of a backup. The part is whole only after {@link #finish}. */
public final class PartWriter {
    private final OutputStream out;
    private final MessageDigest digest = EntryHash.newDigest();

    private PartWriter(OutputStream out) {
        this.out = out;
    }

    public static PartWriter start(OutputStream out, Service service, Instant time) throws IOException {
        PartWriter writer = new PartWriter(out);
        writer.write(new Item.Start(Lines.FORMAT, service, time));
        return writer;
    }

    public void write(Item item) throws IOException {
        byte[] line = Lines.bytesOf(item.toLine());
        digest.update(line);
        out.write(line);
    }

    public void finish() throws IOException {
        write(new Item.End(HexFormat.of().formatHex(digest.digest())));
        out.flush();
    }
}
