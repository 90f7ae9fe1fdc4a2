package org.landledger.revisions.binary;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
    private final ByteBuffer buffer;

    public Decoder(byte[] bytes) {
        this.buffer = ByteBuffer.wrap(bytes);
    }

    /** Reads a format version, and refuses any but those from 1 to the given one. */
    public int expectFormat(String what, int latest) {
        int found = integer();
        if (found < 1 || found > latest) {
            throw new IllegalStateException(
                    "This " + what + " has format " + found + ", but this version reads format " + latest + ".");
        }
        return found;
    }

    public int integer() {
        return buffer.getInt();
    }

    public int[] integers(int size) {
        int[] values = new int[size];
        buffer.asIntBuffer().get(values);
        buffer.position(buffer.position() + Integer.BYTES * size);
        return values;
    }

    public double number() {
        return buffer.getDouble();
    }

    public boolean flag() {
        return buffer.get() != 0;
    }

    public byte[] bytes() {
        byte[] bytes = new byte[integer()];
        buffer.get(bytes);
        return bytes;
    }

    int[] naturals(int size) {
        int width = integer();
        int[] values = new int[size];
        byte[] plane = new byte[size];
        for (int shift = 0; shift < width * Byte.SIZE; shift += Byte.SIZE) {
            buffer.get(plane);
            for (int i = 0; i < size; i++) {
                values[i] |= Byte.toUnsignedInt(plane[i]) << shift;
            }
        }
        return values;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public List<String> texts() {
        return list(this::text);
    }

    /** Reads how many values there are, and lets the caller read each. */
    public <T> List<T> list(Supplier<T> read) {
        int size = integer();
        List<T> values = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            values.add(read.get());
        }
        return Collections.unmodifiableList(values);
    }

    public boolean hasMore() {
        return buffer.hasRemaining();
    }
}
