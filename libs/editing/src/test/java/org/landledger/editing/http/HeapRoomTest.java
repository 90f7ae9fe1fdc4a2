package org.landledger.editing.http;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.platform.http.ProblemException;

class HeapRoomTest {
    private static final int MB = 1 << 20;

    private final HeapRoom room = new HeapRoom(5 * MB);

    @TempDir
    Path folder;

    @Test
    void aZipIsJudgedByAllItsTablesUnpacked() throws IOException {
        Path zip = zip(Map.of("land/parcels.csv", 3, "land/Sites.CSV", 3));

        assertThatThrownBy(() -> room.require(zip))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("come to 6 MB", "memory for 4 MB", "a heap of 9 MB");
    }

    @Test
    void filesThatAreNotReadDoNotCount() throws IOException {
        Path zip = zip(Map.of("parcels.csv", 4, "map.tif", 9, "notes.csv", 9));

        assertThatCode(() -> room.require(zip)).doesNotThrowAnyException();
    }

    @Test
    void aWorkbookCountsWithoutItsMarkup() throws IOException {
        Path fitting = zip(Map.of("[Content_Types].xml", 0, "xl/worksheets/sheet1.xml", 16));
        Path large = zip(Map.of("[Content_Types].xml", 0, "xl/worksheets/sheet1.xml", 20));

        assertThatCode(() -> room.require(fitting)).doesNotThrowAnyException();
        assertThatThrownBy(() -> room.require(large)).hasMessageContaining("come to 5 MB");
    }

    @Test
    void oneTableIsJudgedByItsLength() throws IOException {
        Path csv = Files.write(folder.resolve("parcels.csv"), new byte[4 * MB + 1]);

        assertThatThrownBy(() -> room.require(csv)).hasMessageContaining("come to 5 MB");
    }

    @Test
    void aFaultyZipIsLeftToTheReaderToExplain() throws IOException {
        Path zip = zip(Map.of("../parcels.csv", 9));

        assertThatCode(() -> room.require(zip)).doesNotThrowAnyException();
    }

    private Path zip(Map<String, Integer> megabytes) throws IOException {
        Path file = Files.createTempFile(folder, "inventory", ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, Integer> entry : megabytes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(new byte[entry.getValue() * MB]);
            }
        }
        return file;
    }
}
