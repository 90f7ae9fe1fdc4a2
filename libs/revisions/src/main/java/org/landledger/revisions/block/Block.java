package org.landledger.revisions.block;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;

/**
 * Some bytes, compressed. The name is the SHA-256 of the uncompressed content, because two versions of zlib need not
 * compress alike.
 */
public final class Block {
    /** The most content that a block holds. Even content that does not compress then stays under 512 KB. */
    public static final int CAPACITY = 500_000;

    private static final byte FORMAT = 1;
    private static final int BUFFER = 16_384;
    private static final int SAMPLE = 8192;

    private final String hash;
    private final byte[] bytes;

    private Block(String hash, byte[] bytes) {
        this.hash = hash;
        this.bytes = bytes;
    }

    /** Names and compresses at most {@link #CAPACITY} bytes. */
    public static Block of(byte[] content) {
        if (content.length > CAPACITY) {
            throw new IllegalArgumentException(content.length + " bytes do not fit in a block");
        }
        return new Block(
                hashOf(content),
                pack(content, isCompressible(content) ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION));
    }

    /** Goes by a sample. An uploaded zip is slow to compress again, and gains nothing. */
    private static boolean isCompressible(byte[] content) {
        if (content.length < CAPACITY) {
            return true;
        }
        byte[] sample = Arrays.copyOfRange(content, CAPACITY / 2, CAPACITY / 2 + SAMPLE);
        return pack(sample, Deflater.BEST_SPEED).length < SAMPLE * 0.9;
    }

    private static byte[] pack(byte[] content, int level) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.write(FORMAT);
        Deflater deflater = new Deflater(level);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, BUFFER)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** A block as it was stored or sent. It is checked against its name when its content is read. */
    public static Block stored(String hash, byte[] bytes) {
        return new Block(hash, bytes);
    }

    /** The SHA-256 of some bytes, in lower-case hexadecimal. */
    public static String hashOf(byte[] content) {
        return HexFormat.of().formatHex(newDigest().digest(content));
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    public String hash() {
        return hash;
    }

    /** The form in which it is stored and sent. The caller must not change it. */
    public byte[] bytes() {
        return bytes;
    }

    /** The uncompressed content, or a {@link DamagedBlockException} if it is not what the name says. */
    public byte[] content() {
        if (bytes.length == 0 || bytes[0] != FORMAT) {
            throw new DamagedBlockException(hash, "its format is not one that this version reads");
        }
        byte[] content = unpack();
        if (!hashOf(content).equals(hash)) {
            throw new DamagedBlockException(hash, "its content has another hash");
        }
        return content;
    }

    /** Gives zlib all of the input at once, which its fast loop needs. */
    private byte[] unpack() {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(bytes, 1, bytes.length - 1);
            byte[] content = new byte[(int) Math.min(CAPACITY, 4L * bytes.length)];
            int size = inflater.inflate(content);
            while (size == content.length && size < CAPACITY) {
                content = Arrays.copyOf(content, Math.min(CAPACITY, 4 * size));
                size += inflater.inflate(content, size, content.length - size);
            }
            if (size < CAPACITY && !inflater.finished()) {
                throw new DamagedBlockException(hash, "it cannot be uncompressed (it is cut short)");
            }
            return size == content.length ? content : Arrays.copyOf(content, size);
        } catch (DataFormatException e) {
            throw new DamagedBlockException(hash, "it cannot be uncompressed (" + e.getMessage() + ")");
        } finally {
            inflater.end();
        }
    }
}
