package org.landledger.reporting;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.events.ActivityEvent;
import org.landledger.events.FactorEvent;
import org.landledger.events.JobAnswer;
import org.landledger.events.Service;
import org.landledger.methods.calculation.Engine;
import org.landledger.platform.database.Database;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.reporting.jobs.JobState;
import org.landledger.reporting.jobs.Jobs;
import org.landledger.reporting.jobs.PlannedJob;
import org.landledger.testservers.Servers;
import org.landledger.testservers.Wire;

/** The life of runs, with calculators that answer only when a test tells them to. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
@QuarkusTestResource(OwnerStub.class)
class RecalculationTest {
    private static final String CONVERTED = "/results?year=2005&category=4.B.2.b&quantity=area";

    @Inject
    Peers peers;

    @Inject
    Jobs jobs;

    @Inject
    Database database;

    @TestHTTPResource("/api/v1/inventories/")
    URI inventories;

    private final UUID inventory = UUID.randomUUID();
    private Path folder;

    @BeforeEach
    void create(@TempDir Path scratch) {
        folder = scratch;
        peers.publish(Service.ACTIVITY, new ActivityEvent.InventoryCreated(inventory, inventory.toString()));
    }

    @Test
    void readersKeepThePreviousRunUntilTheLastJobHasAnswered() throws IOException {
        commit(1, 70);
        finish(run(1, 0));
        commit(2, 80);
        List<PlannedJob> left = unanswered(run(2, 0));

        peers.calculate(left.get(0));
        Wire.eventually().until(() -> get(CONVERTED).<Integer>path("headRun.done") == 3);
        assertResult(1, true, 170);

        finish(run(2, 0));
        assertResult(2, false, 180);
    }

    @Test
    void aRunLeftBehindIsSupersededAndCanStillBeAskedForWithoutBecomingCurrent() throws IOException {
        commit(1, 70);
        unanswered(run(1, 0));
        commit(2, 80);
        finish(run(2, 0));
        assertThat(ended(run(1, 0))).isEqualTo("superseded");
        assertThat(get("/results?revision=1").statusCode()).isEqualTo(404);

        assertThat(request(1).<String>path("state")).isEqualTo("running");
        finish(run(1, 0));

        assertThat(get(CONVERTED + "&revision=1").<Float>path("items[0].value")).isEqualTo(170);
        assertResult(2, false, 180);
    }

    @Test
    void aJobThatBreaksDownFailsTheRunUntilItIsAskedForAgain() throws IOException {
        commit(1, 70);
        UUID run = run(1, 0);
        peers.answer(new JobAnswer.JobFailed(unanswered(run).get(0).inputHash(), "out of memory"));

        assertThat(ended(run)).isEqualTo("failed");
        assertThat(get("/runs/" + run + "/files/estimates.csv").<String>path("detail"))
                .endsWith("out of memory");

        request(1);
        finish(run);
        assertResult(1, false, 170);
    }

    @Test
    void aWaitForARunEndsWhenItsTimeIsUp() throws IOException {
        commit(1, 70);
        UUID run = run(1, 0);
        unanswered(run);

        assertThat(get("/runs/" + run + "?wait=1").<String>path("state")).isEqualTo("running");
    }

    @Test
    void aJobThatStaysUnansweredIsSentAgain() throws IOException {
        commit(1, 70);
        String hash = unanswered(run(1, 0)).get(0).inputHash();

        database.update("update job set changed_at = now() - interval '1 hour' where input_hash = ?", hash);

        Wire.eventually().until(() -> database.number("select times_sent from job where input_hash = ?", hash) >= 2);
    }

    @Test
    void aRunWaitsForItsSharedSetAndALaterChangeThatBreaksItFailsWithFindings() throws IOException {
        UUID set = UUID.randomUUID();
        Map<String, String> tables = tables(70);
        tables.merge("settings", "factor_set," + set + "\n", String::concat);
        peers.commit(inventory, 1, Samples.read(tables, folder), set.toString());
        peers.publish(Service.FACTOR, new FactorEvent.SetCreated(set, set.toString()));
        peers.commitFactors(
                set, 1, Samples.read(Map.of("factors", Samples.FACTORS + "soc_ref,North,90,survey\n"), folder));
        finish(run(1, 1));

        peers.commitFactors(set, 2, Samples.read(Map.of("factors", Samples.FACTORS), folder));

        assertThat(ended(run(1, 2))).isEqualTo("failed");
        assertThat(get("/runs/" + run(1, 2) + "/findings").<String>path("items[0].severity"))
                .isEqualTo("error");
        assertThat(get("/runs").<List<Integer>>path("items.factorSetRevision")).containsExactly(2, 1);
        assertResult(1, true, 170);
    }

    @Test
    @Timeout(120)
    void theEventStreamTellsOfRunsAndResumesAfterTheLastEventSeen() throws Exception {
        Wire.eventually().until(() -> get("/runs").statusCode() == 200);
        List<String> opened;
        try (Stream<String> lines = events(Optional.empty())) {
            commit(1, 70);
            opened = firstEvent(lines);
        }
        finish(run(1, 0));

        assertThat(opened.get(1)).isEqualTo("event:run.opened");
        try (Stream<String> lines = events(Optional.of(opened.get(2).substring("id:".length())))) {
            assertThat(String.join("\n", firstEvent(lines))).contains("event:run.completed", "\"state\":\"complete\"");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/runs/nonsense, 404",
        "/runs/00000000-0000-0000-0000-000000000000/estimates, 404",
        "/runs/x/files/estimate.csv, 404",
        "/runs/x?wait=soon, 400",
        "/results?revision=0, 400",
        "/results?limit=0, 400"
    })
    void aBadRequestGetsAProblem(String path, int status) {
        Response answer = get(path);

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.contentType()).startsWith("application/problem+json");
    }

    /** The note makes every job new, though all tests share one database. */
    private Map<String, String> tables(int convertedInSouth) {
        Map<String, String> tables = Samples.tables();
        tables.compute(
                "areas",
                (name, text) -> text.replace("area_ha", "area_ha,note").replace("00\n", "00," + inventory + "\n"));
        tables.compute("transitions", (name, text) -> text.replace("cropland,70", "cropland," + convertedInSouth));
        return tables;
    }

    private void commit(int revision, int convertedInSouth) throws IOException {
        peers.commit(inventory, revision, Samples.read(tables(convertedInSouth), folder), null);
    }

    private UUID run(int revision, int setRevision) {
        return new RunInputs(inventory, revision, setRevision, Engine.VERSION).id();
    }

    /** Waits until some jobs have been sent. */
    private List<PlannedJob> unanswered(UUID run) {
        return Wire.eventually()
                .until(
                        () -> jobs.progressOf(run).jobs().stream()
                                .filter(job -> job.outcome() == null)
                                .toList(),
                        left -> !left.isEmpty() && left.stream().allMatch(job -> job.timesSent() > 0))
                .stream()
                .map(JobState::planned)
                .toList();
    }

    private void finish(UUID run) {
        unanswered(run).forEach(peers::calculate);
        assertThat(ended(run)).isEqualTo("complete");
    }

    private String ended(UUID run) {
        return Wire.eventually()
                .until(() -> get("/runs/" + run + "?wait=30"), answer -> answer.statusCode() == 200)
                .path("state");
    }

    private void assertResult(int revision, boolean outOfDate, float hectares) {
        Response result = get(CONVERTED);
        assertThat(result.<Integer>path("run.revision")).isEqualTo(revision);
        assertThat(result.<Boolean>path("outOfDate")).isEqualTo(outOfDate);
        assertThat(result.<List<Float>>path("items.value")).containsExactly(hectares);
    }

    private Stream<String> events(Optional<String> lastId) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(inventories + inventory.toString() + "/runs/events"))
                .header("Authorization", GatewayTest.AUTHORIZATION);
        lastId.ifPresent(id -> request.header("Last-Event-ID", id));
        return HttpClient.newHttpClient()
                .send(request.build(), BodyHandlers.ofLines())
                .body();
    }

    /** Its data, name and id. A blank line ends the greeting that comes before it. */
    private static List<String> firstEvent(Stream<String> lines) {
        return lines.dropWhile(line -> !line.isEmpty())
                .filter(line -> line.matches("(event|id|data):.+"))
                .limit(3)
                .sorted()
                .toList();
    }

    private Response request(int revision) {
        return signedIn()
                .contentType("application/json")
                .body(Map.of("revision", revision))
                .post(inventories + inventory.toString() + "/runs");
    }

    private Response get(String path) {
        return signedIn().get(inventories + inventory.toString() + path);
    }

    private static RequestSpecification signedIn() {
        return given().header("Authorization", GatewayTest.AUTHORIZATION);
    }
}
