package org.landledger.revisions.binary;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes values in big-endian order, for a {@link Decoder} to read in the same order. */
public final class Encoder {
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    public Encoder integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    /** The reader must know how many there are. */
    public Encoder integers(int[] values) {
        room(Integer.BYTES * values.length).asIntBuffer().put(values);
        buffer.position(buffer.position() + Integer.BYTES * values.length);
        return this;
    }

    /** Every NaN is written alike, so that equal values have equal bytes. */
    public Encoder number(double value) {
        room(Double.BYTES).putLong(Double.doubleToLongBits(value));
        return this;
    }

    public Encoder flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public Encoder bytes(byte[] value) {
        integer(value.length).room(value.length).put(value);
        return this;
    }

    /**
     * Numbers from 0, in as few bytes each as the largest needs. All their lowest bytes come first, then the next, since
     * like bytes in a row compress best. The reader must know how many there are.
     */
    Encoder naturals(int[] values) {
        int bits = 0;
        for (int value : values) {
            bits |= value;
        }
        int width = (Integer.SIZE - Integer.numberOfLeadingZeros(bits) + Byte.SIZE - 1) / Byte.SIZE;
        integer(width);
        byte[] plane = new byte[values.length];
        for (int shift = 0; shift < width * Byte.SIZE; shift += Byte.SIZE) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (byte) (values[i] >>> shift);
            }
            room(plane.length).put(plane);
        }
        return this;
    }

    public Encoder text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Encoder texts(Collection<String> values) {
        return list(values, this::text);
    }

    /** Writes how many values there are, and lets the caller write each. */
    public <T> Encoder list(Collection<T> values, Consumer<T> write) {
        integer(values.size());
        values.forEach(write);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(buffer.capacity() * 2 + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
