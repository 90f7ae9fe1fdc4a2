package org.landledger.cli.postgres;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresBinariesTest {
    @ParameterizedTest
    @CsvSource({
        "postgres-linux-x86_64.txz, Linux, amd64",
        "postgres-linux-x86_64-alpine_linux.txz, Linux, amd64",
        "postgres-linux-arm_64.txz, Linux, aarch64",
        "postgres-darwin-arm_64.txz, Mac OS X, aarch64"
    })
    void binariesFitTheirOwnKindOfMachine(String binaries, String os, String arch) {
        assertThatNoException().isThrownBy(() -> PostgresBinaries.requireFit(binaries, os, arch));
    }

    @ParameterizedTest
    @CsvSource({"Windows 11, amd64", "Mac OS X, x86_64", "Linux, aarch64"})
    void anotherKindIsToldWhatItCanDo(String os, String arch) {
        assertThatThrownBy(() -> PostgresBinaries.requireFit("postgres-linux-x86_64.txz", os, arch))
                .hasMessageContainingAll(os, "--postgres");
    }
}
