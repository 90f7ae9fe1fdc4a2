package org.landledger.events.backup;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.events.audit.ChainCheck;
import org.landledger.events.audit.EntryHash;

/** Reads one service's part of a backup, and throws a {@link DamagedBackupException} where it does not hold. */
public final class PartReader {
    private final BufferedReader lines;
    private final MessageDigest digest = EntryHash.newDigest();
    private final Map<Service, ChainCheck> chains = new EnumMap<>(Service.class);

    private PartReader(InputStream in) {
        this.lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    /**
     * Hands over each item between the first line and the last. Only the return shows that they were all sound.
     *
     * @return when the part was taken
     */
    public static Instant read(InputStream in, Service service, Consumer<Item> receiver) throws IOException {
        PartReader reader = new PartReader(in);
        Instant time = reader.start(service);
        Item item = reader.next();
        for (; !(item instanceof Item.End); item = reader.next()) {
            if (item instanceof Item.Entry entry) {
                reader.requireChained(entry.toLogEntry());
            }
            receiver.accept(item);
        }
        if (reader.lines.read() != -1) {
            throw new DamagedBackupException("something follows its last line");
        }
        return time;
    }

    private Instant start(Service service) throws IOException {
        if (!(next() instanceof Item.Start start) || start.service() != service) {
            throw new DamagedBackupException("it does not start as the part of " + service.id());
        }
        if (start.format() != Lines.FORMAT) {
            throw new DamagedBackupException(
                    "it has format " + start.format() + ", and this version reads format " + Lines.FORMAT);
        }
        return start.time();
    }

    private Item next() throws IOException {
        String line = lines.readLine();
        if (line == null) {
            throw new DamagedBackupException("it is cut short");
        }
        Item item = Item.ofLine(line);
        if (item instanceof Item.End end && !end.sha256().equals(HexFormat.of().formatHex(digest.digest()))) {
            throw new DamagedBackupException("its lines do not match their hash");
        }
        digest.update(Lines.bytesOf(line));
        return item;
    }

    private void requireChained(LogEntry entry) {
        ChainCheck check = chains.computeIfAbsent(entry.source(), unused -> new ChainCheck());
        Optional<String> fault = check.take(entry);
        if (fault.isPresent()) {
            throw new DamagedBackupException("entry %d of the log of %s is altered (%s)"
                    .formatted(check.sound() + 1, entry.source().id(), fault.get()));
        }
    }
}
