package org.landledger.tables.sheet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/**
 * Eight characters of ASCII in a long, the first in its lowest byte, so that all are tested at once. A test gives
 * <em>marks</em>: a long with the high bit set in each byte that passes.
 */
public final class Octets {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long[] FIRST = LongStream.range(-1, Long.BYTES)
            .map(count -> count < 0 ? 0 : (1L << (Byte.SIZE * count)) - 1)
            .toArray();
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Octets() {}

    public static long at(byte[] bytes, int offset) {
        return (long) LONGS.get(bytes, offset);
    }

    /** The first characters of a cell. Any beyond ASCII becomes DEL. */
    static long of(char[] buffer, int offset, int length) {
        long octet = 0;
        for (int i = Math.min(length, Long.BYTES) - 1; i >= 0; i--) {
            octet = octet << Byte.SIZE | Math.min(buffer[offset + i], Byte.MAX_VALUE);
        }
        return octet;
    }

    /** Marks the bytes that are not ASCII. The other tests hold only where there is none. */
    public static long beyondAscii(long octet) {
        return octet & HIGH_BITS;
    }

    /** Marks each {@code c}: adding 127 carries into the high bit of every byte that differs from it. */
    public static long equalTo(long octet, char c) {
        return ~((octet ^ (c * ONES)) + ~HIGH_BITS) & HIGH_BITS;
    }

    /** Marks the characters below a limit. */
    static long below(long octet, int limit) {
        return ~(octet + (Byte.MAX_VALUE + 1 - limit) * ONES) & HIGH_BITS;
    }

    /** Adds the marks up in the highest byte, since {@link Long#bitCount} is slow until it is fully compiled. */
    public static int count(long marks) {
        return (int) (((marks >>> 7) * ONES) >>> 56);
    }

    /** How many characters stand before the first mark; all eight if there is none. */
    static int countBefore(long marks) {
        return count(~marks & (marks - 1) & HIGH_BITS);
    }

    /** The first few characters, followed by zeros. A count of -1 gives none. */
    static long first(long octet, int count) {
        return count < Long.BYTES ? octet & FIRST[count + 1] : octet;
    }

    /** The characters before the first of some marks, followed by zeros. */
    static long before(long octet, long marks) {
        return octet & ((marks ^ (marks - 1)) >>> Byte.SIZE);
    }

    /** The whole number that the first one to eight characters spell, or -1 if they are not all digits. */
    static int wholeNumber(long octet, int count) {
        long digits = (octet ^ ('0' * ONES)) << (Byte.SIZE * (Long.BYTES - count));
        if (beyondAscii(digits + (Byte.MAX_VALUE - 9) * ONES) != 0) {
            return -1;
        }
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (int) (fours * 10_000 + (fours >>> 32));
    }
}
