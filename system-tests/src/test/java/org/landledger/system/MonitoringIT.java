package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.events.Service;
import org.landledger.system.Collector.Seen;

/** Metrics, traces and logs, as an operator's tools get them. */
@ExtendWith(Platform.Shared.class)
class MonitoringIT {
    private static final Path ROOT = Path.of(System.getProperty("landledger.root"));
    private static final Pattern SELECTOR = Pattern.compile("\\b((?:landledger|jvm|process)_[a-z_]+)(?:\\{([^}]*)})?");
    private static final Pattern EXACT_LABEL = Pattern.compile("\\w+=\"[^\"]*\"");
    private static final String CALLERS_SPAN = "00f067aa0ba902b7";

    private final Platform platform;

    MonitoringIT(Platform platform) {
        this.platform = platform;
    }

    @Test
    void oneTraceLeadsFromAnEditThroughItsJobToItsResult() {
        Ledger ledger = Ledger.of(platform, Country.of("traced", 2));
        String trace = UUID.randomUUID().toString().replace("-", "");

        ledger.awaitRun(Ledger.revision(ledger.upsert(
                "transitions",
                Country.ploughing("s1", 317),
                Map.of("traceparent", "00-" + trace + "-" + CALLERS_SPAN + "-01"))));

        List<String> toTheRun = List.of(
                "reporting-service PATCH",
                "activity-service PATCH",
                "activity-service append inventory.head-moved",
                "reporting-service receive log.entry",
                "reporting-service run.opened");
        Ledger.patiently()
                .atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(pathsOf(platform.collector().trace(trace)))
                        .contains(
                                then(
                                        toTheRun,
                                        "soil-carbon-service receive job.calculate-stratum",
                                        "soil-carbon-service calculate"),
                                then(
                                        toTheRun,
                                        "soil-carbon-service receive job.calculate-stratum",
                                        "reporting-service receive job.done"),
                                then(toTheRun, "reporting-service run.completed")));
        assertThat(platform.collector().trace(trace))
                .noneMatch(span -> span.text().contains(platform.adminToken()));
    }

    @Test
    void anEditOfOneStratumInThreeShowsAsOneRunWithItsCacheHits() {
        Ledger ledger = Ledger.of(platform, Country.of("measured", 3));
        awaitNoRuns();
        Scrape before = Scrape.of(platform, Service.values());

        var run = ledger.awaitRun(Ledger.revision(ledger.upsert("transitions", Country.ploughing("s1", 319))));

        Ledger.patiently().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            Scrape after = Scrape.of(platform, Service.values());
            assertThat(rise(before, after, "landledger_run_seconds_count", "outcome=\"complete\""))
                    .isEqualTo(1);
            // Each of the two calculators has a job for the edited stratum.
            assertThat(rise(before, after, "landledger_run_jobs_total", "cache=\"miss\""))
                    .isEqualTo(2);
            assertThat(rise(before, after, "landledger_run_jobs_total", "cache=\"hit\""))
                    .isEqualTo(run.getInt("reused"))
                    .isGreaterThanOrEqualTo(4);
            assertThat(rise(before, after, "landledger_job_seconds_count", "soil-carbon-service"))
                    .isEqualTo(1);
            assertThat(rise(before, after, "landledger_http_seconds_count", "activity-service", "write", "2xx"))
                    .isEqualTo(1);
            assertThat(rise(before, after, "landledger_log_position", "service=\"reporting", "source=\"activity"))
                    .isPositive();
            assertThat(after.values("landledger_log_unpublished_entries")).containsExactly(0.0, 0.0);
        });
    }

    @Test
    void theJobsOfAStoppedCalculatorShowAsLag() {
        Ledger ledger = Ledger.of(platform, Country.of("lagging", 1));
        platform.kill(Service.BIOMASS_FIRE);

        int revision = Ledger.revision(ledger.upsert("transitions", Country.ploughing("s0", 323)));

        Ledger.patiently().untilAsserted(() -> {
            Scrape scrape = Scrape.of(platform, Service.REPORTING);
            assertThat(scrape.value("landledger_consumer_lag_messages", "biomass-fire-service"))
                    .isPositive();
            assertThat(scrape.value("landledger_consumer_replicas", "biomass-fire-service"))
                    .isZero();
            assertThat(scrape.value("landledger_runs_oldest_seconds")).isPositive();
        });
        platform.revive();
        ledger.awaitRun(revision);
    }

    @Test
    void theAlertsTheDashboardAndTheManualNameOnlySeriesThatExist() throws IOException {
        Scrape scrape = Scrape.of(platform, Service.values());

        for (String file :
                List.of("deploy/monitoring/alerts.yml", "deploy/monitoring/dashboard.json", "docs/monitoring.md")) {
            String text = Files.readString(ROOT.resolve(file)).replace("\\\"", "\"");
            assertThat(SELECTOR.matcher(text).results()).as(file).isNotEmpty().allSatisfy(selector -> {
                String[] labels = EXACT_LABEL
                        .matcher(Objects.requireNonNullElse(selector.group(2), ""))
                        .results()
                        .map(MatchResult::group)
                        .toArray(String[]::new);
                String name = selector.group(1);
                assertThat(scrape.values(name, labels).size()
                                + (file.endsWith(".md")
                                        ? scrape.values(name + "_bucket").size()
                                        : 0))
                        .as(selector.group())
                        .isPositive();
            });
        }
    }

    @Test
    void theMetricsTokenOpensNothingElseAndAMembersTokenDoesNotOpenTheMetrics() {
        String member = Tokens.issue(platform, "curious", "");
        for (Service service : Service.values()) {
            platform.bearing(Platform.METRICS_TOKEN, service)
                    .get("/status")
                    .then()
                    .statusCode(401);
            platform.anonymous(service).basePath("").get("/q/metrics").then().statusCode(401);
            platform.bearing(member, service)
                    .basePath("")
                    .get("/q/metrics")
                    .then()
                    .statusCode(401);
            platform.signedIn(service).basePath("").get("/q/metrics").then().statusCode(200);
        }
    }

    @Test
    void theLogsAreJsonAndHoldNoSecret() throws IOException {
        String member = Tokens.issue(platform, "logged", "");
        platform.bearing(member, Service.REPORTING).get("/status").then().statusCode(200);
        ObjectMapper json = new ObjectMapper();

        for (Service service : Service.values()) {
            String log = Files.readString(Platform.DATA.resolve("logs/" + service.id() + ".log"));
            assertThat(log)
                    .doesNotContain(
                            platform.adminToken(),
                            Platform.METRICS_TOKEN,
                            member,
                            platform.database(service).password());
            // The JVM itself may add a plain line, such as "Picked up JAVA_TOOL_OPTIONS".
            List<String> lines =
                    log.lines().filter(line -> line.startsWith("{")).toList();
            assertThat(lines).anyMatch(line -> line.contains("started in"));
            for (String line : lines) {
                JsonNode fields = json.readTree(line);
                assertThat(fields.path("service").asText()).isEqualTo(service.id());
                assertThat(fields.fieldNames()).toIterable().contains("timestamp", "level", "message");
            }
        }
    }

    private void awaitNoRuns() {
        Ledger.patiently().until(() -> Scrape.of(platform, Service.REPORTING).value("landledger_runs_running") == 0);
    }

    private static double rise(Scrape before, Scrape after, String metric, String... labels) {
        return after.value(metric, labels) - before.value(metric, labels);
    }

    private static List<String> then(List<String> start, String... more) {
        return Stream.concat(start.stream(), Stream.of(more)).toList();
    }

    /** For each span, the way to it from the caller's. */
    private static List<List<String>> pathsOf(List<Seen> spans) {
        return below(CALLERS_SPAN, List.of(), spans).toList();
    }

    private static Stream<List<String>> below(String parent, List<String> way, List<Seen> spans) {
        return spans.stream().filter(span -> span.parent().equals(parent)).flatMap(span -> {
            List<String> here = then(way, span.service() + " " + span.name());
            return Stream.concat(Stream.of(here), below(span.id(), here, spans));
        });
    }
}
