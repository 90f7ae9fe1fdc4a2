package org.landledger.events.audit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import org.landledger.events.LogEntry;

/** The hash of a log entry, which covers all of its other fields. */
public final class EntryHash {
    private EntryHash() {}

    /** SHA-256 of the fields in UTF-8, each after its length in four bytes, so that no text can move between them. */
    public static String of(LogEntry entry) {
        MessageDigest digest = newDigest();
        for (String field : fieldsOf(entry)) {
            byte[] bytes = field.getBytes(StandardCharsets.UTF_8);
            digest.update(
                    ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            digest.update(bytes);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** A SHA-256 with nothing in it yet. */
    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256.", e);
        }
    }

    private static List<String> fieldsOf(LogEntry entry) {
        return List.of(
                entry.source().id(),
                Long.toString(entry.position()),
                entry.stream().toString(),
                entry.payload(),
                entry.actor(),
                Long.toString(ChronoUnit.MICROS.between(Instant.EPOCH, entry.time())),
                entry.reason(),
                entry.idempotencyKey(),
                entry.previousHash());
    }
}
