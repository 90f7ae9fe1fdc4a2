package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.landledger.reports.OutputFile;

/** One inventory on the platform, as a client of the API sees it. */
public record Ledger(Platform platform, String name) {
    /** Uploads a new inventory, and waits for its results. */
    public static Ledger of(Platform platform, Country country) {
        Ledger ledger = new Ledger(platform, country.name());
        ledger.awaitRun(revision(ledger.upload(country.zip())));
        return ledger;
    }

    /** The revision that a write answers with, which must have been accepted. */
    public static int revision(Response write) {
        return json(write).getInt("revision");
    }

    public static JsonPath json(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 201);
        return response.jsonPath();
    }

    public static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread();
    }

    public Response get(String path) {
        return request().get("/inventories/{name}" + path);
    }

    public Response post(String path, Map<String, ?> body) {
        return request().contentType(ContentType.JSON).body(body).post("/inventories/{name}" + path);
    }

    public Response put(String path, Map<String, ?> body) {
        return request().contentType(ContentType.JSON).body(body).put("/inventories/{name}" + path);
    }

    /** Issues a token to a new user, gives them a role here, and returns the token. */
    public String admit(String user, String agency, String role) {
        String token = Tokens.issue(platform, user, agency);
        json(put("/members/" + user, Map.of("role", role)));
        return token;
    }

    Response upload(byte[] zip) {
        return request().contentType("application/zip").body(zip).put("/inventories/{name}/files");
    }

    public Response upsert(String table, Map<String, String> row) {
        return upsert(table, row, Map.of());
    }

    Response upsert(String table, Map<String, String> row, Map<String, String> headers) {
        return request()
                .headers(headers)
                .contentType(ContentType.JSON)
                .body(Map.of("upsert", List.of(row)))
                .patch("/inventories/{name}/tables/" + table + "/rows");
    }

    public int head() {
        return revision(get(""));
    }

    /** Waits for the complete run of a revision, without asking for one. */
    public JsonPath awaitRun(int revision) {
        return awaitRun(revision, run -> run.getString("state").equals("complete"));
    }

    /** Waits for a run of the revision that meets the condition. */
    JsonPath awaitRun(int revision, Predicate<JsonPath> condition) {
        return patiently()
                .until(() -> runs(revision).filter(condition).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    private Stream<JsonPath> runs(int revision) {
        Response runs = get("/runs");
        // The reporting service learns of a new inventory a moment after its upload is answered.
        if (runs.statusCode() == 404) {
            return Stream.empty();
        }
        return json(runs)
                .param("wanted", revision)
                .getList("items.findAll { it.revision == wanted }.id", String.class)
                .stream()
                .map(id -> json(get("/runs/" + id)));
    }

    String file(JsonPath run, OutputFile file) {
        return text("/runs/" + run.getString("id") + "/files/" + file.fileName());
    }

    String text(String path) {
        return new String(get(path).then().statusCode(200).extract().asByteArray(), StandardCharsets.UTF_8);
    }

    /** The current results for the mineral soil of ploughed grassland in 2001. */
    JsonPath soilResults(String moreQuery) {
        return json(get("/results?year=2001&category=4.B.2.b&source=mineral_soil&quantity=carbon_change" + moreQuery));
    }

    /** In t C. */
    double soilChange() {
        return soilResults("").getDouble("items[0].value");
    }

    /** Holds a run's figures against those that one process calculates from the files, byte for byte. */
    void assertFiguresOf(Country country, JsonPath run) {
        for (OutputFile file : List.of(OutputFile.ESTIMATES, OutputFile.ESTIMATES_BY_STRATUM)) {
            assertThat(file(run, file)).isEqualTo(country.calculated(file));
        }
    }

    private RequestSpecification request() {
        return platform.api().pathParam("name", name);
    }
}
