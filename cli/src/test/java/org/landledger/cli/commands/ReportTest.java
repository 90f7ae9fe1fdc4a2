package org.landledger.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.cli.Invocation;

class ReportTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("landledger.root"), "examples/cropland-tillage");

    @TempDir
    Path out;

    @Test
    void thePageUsesErrorPropagationUnlessDrawsAreAskedFor() {
        assertThat(Invocation.of("report", EXAMPLE, "--format", "html", "--out", out)
                        .exitCode())
                .isZero();
        assertThat(out.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("intervals are by error propagation");

        assertThat(Invocation.of("report", EXAMPLE, "--format", "html", "--draws", "200", "--seed", "7", "--out", out)
                        .exitCode())
                .isZero();
        assertThat(out.resolve("report.html")).content(StandardCharsets.UTF_8).contains("200 draws with seed 7");
    }

    @ParameterizedTest
    @CsvSource({"crt, glob:**.xlsx", "primap2, glob:**.yaml"})
    void eachFormatWritesItsFiles(String format, String files) {
        assertThat(Invocation.of("report", EXAMPLE, "--format", format, "--out", out)
                        .exitCode())
                .isZero();
        assertThat(out).isDirectoryContaining(files);
    }

    @Test
    void onlyACommandThatWritesTheFindingsPointsToTheirFile() {
        Path manyFindings = EXAMPLE.resolveSibling("forest-clearing");

        assertThat(Invocation.of("report", manyFindings, "--format", "primap2", "--out", out)
                        .out())
                .contains("more. `landledger check` lists them all.")
                .doesNotContain("findings.csv");
        assertThat(Invocation.of("calc", manyFindings, "--out", out).out()).contains("more, in findings.csv.");
    }

    @Test
    void whatCannotBeWrittenIsRefusedWithItsCure() {
        assertThat(Invocation.of("report", EXAMPLE, "--format", "htlm", "--out", out)
                        .err())
                .contains("'htlm' is not a format", "html");
        assertThat(Invocation.of("report", EXAMPLE, "--format", "primap2", "--draws", "100", "--out", out)
                        .err())
                .contains("use --format html");
        assertThat(out).isEmptyDirectory();
    }
}
