package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of deploy/monitoring, judged by Prometheus's own tool. */
class AlertRulesTest {
    private static final Path FOLDER = Path.of(System.getProperty("landledger.root"), "deploy", "monitoring");

    @BeforeAll
    static void needsPromtool() {
        boolean isInstalled = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "promtool")));
        assumeTrue(isInstalled || System.getenv("CI") != null, "promtool is not installed");
    }

    @Test
    void eachAlertFiresWhenItShouldAndNotBefore() throws Exception {
        promtool("test", "rules", "alerts.test.yml");

        String cases = Files.readString(FOLDER.resolve("alerts.test.yml"));
        assertThat(Pattern.compile("- alert: (\\w+)")
                        .matcher(Files.readString(FOLDER.resolve("alerts.yml")))
                        .results())
                .isNotEmpty()
                .allSatisfy(alert -> assertThat(cases).contains("alertname=\"" + alert.group(1) + "\""));
    }

    @Test
    void everyQueryOfTheDashboardIsPromQl(@TempDir Path scratch) throws Exception {
        ObjectMapper json = new ObjectMapper();
        List<Map<String, String>> rules = new ArrayList<>();
        for (String query :
                json.readTree(FOLDER.resolve("dashboard.json").toFile()).findValuesAsText("expr")) {
            rules.add(Map.of("record", "query" + rules.size(), "expr", query.replace("$__rate_interval", "5m")));
        }
        Path file = scratch.resolve("queries.yml");
        json.writeValue(file.toFile(), Map.of("groups", List.of(Map.of("name", "dashboard", "rules", rules))));

        assertThat(rules).isNotEmpty();
        promtool("check", "rules", file.toString());
    }

    private static void promtool(String... arguments) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Stream.concat(Stream.of("promtool"), Stream.of(arguments))
                        .toList())
                .directory(FOLDER.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
