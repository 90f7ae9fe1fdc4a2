package org.landledger.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tarballs as the system's own {@code tar} unpacks them. */
class TarballTest {
    private static final String LONG_NAME = "lib/" + "long-".repeat(30) + ".jar";

    /** FIPS 180-2, appendix B.1. */
    private static final String SHA_256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path directory;

    private Path source;

    @BeforeEach
    void writeASource() throws IOException {
        source = Files.writeString(directory.resolve("source"), "abc");
    }

    @Test
    void equalJarsShareTheirBytesAndOtherFilesDoNot() throws Exception {
        Process tar = new ProcessBuilder("tar", "-xzf", pack("a.tar.gz").toString())
                .directory(directory.toFile())
                .start();
        assertThat(tar.waitFor()).isZero();

        Path top = directory.resolve("top");
        assertThat(Files.isSameFile(top.resolve(LONG_NAME), top.resolve("twin.jar")))
                .isTrue();
        assertThat(Files.isSameFile(top.resolve("bin/run"), top.resolve("rice.csv")))
                .isFalse();
        assertThat(top.resolve("twin.jar")).hasContent("abc");
        assertThat(top.resolve("bin/run")).isExecutable();
        assertThat(Files.readAllLines(top.resolve("SUMS"))).hasSize(4).contains(SHA_256_OF_ABC + "  twin.jar");
    }

    @Test
    void theTimesOfTheFilesDoNotShow() throws IOException {
        Path first = pack("a.tar.gz");
        Files.setLastModifiedTime(source, FileTime.fromMillis(0));

        assertThat(pack("b.tar.gz")).hasSameBinaryContentAs(first);
    }

    private Path pack(String name) throws IOException {
        Path file = directory.resolve(name);
        try (Tarball tarball = new Tarball(file, "top", Instant.parse("2020-01-01T00:00:00Z"))) {
            for (String place : new String[] {LONG_NAME, "twin.jar", "bin/run", "rice.csv"}) {
                tarball.copy(source, place);
            }
            tarball.writeChecksums("SUMS");
        }
        return file;
    }
}
