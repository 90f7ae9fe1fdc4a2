package org.landledger.tables.zip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.landledger.tables.zip.ParallelDeflater.PIECE_BYTES;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ParallelDeflaterTest {
    @Test
    void entriesOfAnyNumberOfPiecesUnzipToTheirBytes() throws IOException {
        List<Integer> sizes = List.of(0, 1, PIECE_BYTES, PIECE_BYTES + 1, 0, 7 * PIECE_BYTES - 1);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = ZipOutput.onAllCoresInto(packed)) {
            for (int i = 0; i < sizes.size(); i++) {
                zip.putNextEntry(ZipOutput.entry("file" + i));
                new ByteArrayInputStream(digits(sizes.get(i))).transferTo(zip);
            }
        }

        assertThat(packed.size()).isLessThan(6 * PIECE_BYTES);
        // This reader holds each entry to its stated sizes and checksum.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            for (int size : sizes) {
                zip.getNextEntry();
                assertThat(zip.readAllBytes()).isEqualTo(digits(size));
            }
            assertThat(zip.getNextEntry()).isNull();
        }
    }

    private static byte[] digits(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        for (int i = 0; i < size; i++) {
            bytes[i] = (byte) ('0' + (bytes[i] & 7));
        }
        return bytes;
    }
}
