package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** No build compiles the clients of {@code benchmarks/load}, so a short round keeps them in step with the API. */
@ExtendWith(Platform.Shared.class)
class LoadBenchmarkIT {
    private static final Path ROOT = Path.of(System.getProperty("landledger.root"));
    private static final String INVENTORIES = "1";
    private static final String CLIENTS = "50";
    private static final String SECONDS = "6";
    private static final String PAUSE_MILLIS = "0";

    @Test
    void clientsThatShareAnInventoryGetNoErrorAndLoseNoEdit(Platform unused) throws IOException, InterruptedException {
        Commands.run(
                0, "push", ROOT.resolve("examples/synthetic-country"), "--name", "load-0", "--data", Platform.DATA);

        Process clients = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        ROOT.resolve("cli/target/lib") + "/*",
                        ROOT.resolve("benchmarks/LoadClients.java").toString(),
                        Platform.DATA.toString(),
                        INVENTORIES,
                        CLIENTS,
                        SECONDS,
                        PAUSE_MILLIS)
                .redirectErrorStream(true)
                .start();
        String report = new String(clients.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        System.out.print(report);
        assertThat(clients.waitFor()).as(report).isZero();
        assertThat(report).containsPattern("edit +[1-9]").contains("Each edit made one revision");
    }
}
