package org.landledger.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.is;
import static org.landledger.system.Ledger.json;
import static org.landledger.system.Ledger.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch.Tier;
import org.landledger.cli.process.Ports;
import org.landledger.system.Country;
import org.landledger.system.OwnServers;

/** The packaged services, started as the small overlay says. Their logs stay in {@code target/manifests}. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Only Linux has many loopback addresses.")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OwnServers
class ManifestsIT {
    private static final String INVENTORY = "/inventories/hosted";

    private final Map<String, Map<String, String>> secrets = new HashMap<>();
    private final Map<String, Pod> pods = new HashMap<>();
    private Manifests manifests;
    private DataFolder folder;
    private StrimziStandIn kafka;

    @BeforeAll
    void install() throws Exception {
        manifests = Manifests.of("small");
        for (JsonNode secret : Manifests.newSecrets().resources()) {
            secrets.put(
                    Manifests.name(secret),
                    Manifests.YAML.readerForMapOf(String.class).readValue(secret.required("stringData")));
        }
        Path data = Path.of("target", "manifests").toAbsolutePath();
        Disk.delete(data);
        folder = DataFolder.claim(data);
        Network network = new Network();
        Ports ports = new Ports();
        kafka = new StrimziStandIn(manifests, folder, network, ports, secrets);
        int postgresPort = ports.next();
        CloudNativePgStandIn.start(manifests, folder, network, postgresPort, secrets);
        for (JsonNode deployment : manifests.all("Deployment")) {
            pods.put(Manifests.name(deployment), new Pod(deployment, folder, network));
        }
        kafka.reconcile(secrets);
        List<Child> processes = new ArrayList<>();
        for (Pod pod : pods.values()) {
            processes.add(pod.start(manifests, secrets, network, postgresPort));
        }
        processes.forEach(Child::awaitReady);
    }

    @AfterAll
    void remove() throws IOException {
        if (folder != null) {
            folder.children().end(Tier.SERVICE, Duration.ZERO);
            folder.children().end(Tier.SERVER, Duration.ofSeconds(5));
            folder.close();
            Disk.delete(folder.path().resolve("pods"));
        }
    }

    @Test
    void everyProbeIsAnswered() {
        assertThat(pods).hasSize(5).allSatisfy((name, pod) -> {
            for (String probe : List.of("startupProbe", "readinessProbe", "livenessProbe")) {
                patiently().alias(name + " " + probe).until(() -> pod.probe(probe) == 200);
            }
        });
    }

    @Test
    void prometheusGetsTheMetricsAsItsMonitorSays() {
        JsonNode endpoint =
                Manifests.of("production").one("PodMonitor", "landledger").requiredAt("/spec/podMetricsEndpoints/0");
        JsonNode token = endpoint.requiredAt("/authorization/credentials");
        for (Pod pod : pods.values()) {
            bearing(secrets.get(token.path("name").asText())
                            .get(token.path("key").asText()))
                    .get(pod.at(
                            endpoint.path("port").asText(),
                            endpoint.path("path").asText()))
                    .then()
                    .statusCode(200);
        }
    }

    @Test
    void anInventoryIsCalculatedAndAnalysedWithinAclsThatTheBrokerEnforces() throws IOException {
        Country country = Country.of("hosted", 2).with("factors.csv", "factor,value,source\nsoc_ref,100,synthetic\n");
        json(operator().contentType("application/zip").body(country.zip()).put(INVENTORY + "/files"));
        String token = json(post("/tokens", Map.of("name", "reader"))).getString("token");
        json(operator()
                .contentType(ContentType.JSON)
                .body(Map.of("role", "reviewer"))
                .put(INVENTORY + "/members/reader"));
        api(token).get("/factor-sets").then().statusCode(200);

        String complete = "items.find { it.state == 'complete' }?.id";
        String run = patiently()
                .until(
                        () -> api(token).get(INVENTORY + "/runs"),
                        runs -> runs.statusCode() == 200 && runs.path(complete) != null)
                .path(complete);
        String soil = "/results?year=2001&category=4.B.2.b&source=mineral_soil&quantity=carbon_change";
        assertThat(json(api(token).get(INVENTORY + soil)).getDouble("items[0].value"))
                .isCloseTo(2 * 100 * 100 * (0.70 - 1) / 20, within(1e-6));

        String analyses = INVENTORY + "/runs/" + run + "/analyses";
        String analysis = json(post(analyses, Map.of("draws", 10))).getString("id");
        operator().get(analyses + "/" + analysis + "?wait=60").then().body("state", is("complete"));
        operator().get("/services").then().statusCode(200).body("services.replicas", is(List.of(1, 1, 1, 1, 1)));
        for (String service : pods.keySet()) {
            operator().get("/operations/" + service + "/set-aside").then().statusCode(200);
        }
        assertThat(kafka.refusals()).isEmpty();

        assertThatThrownBy(() -> kafka.send(secrets.get("soil-carbon-service"), "landledger.activity-service-log"))
                .hasCauseInstanceOf(TopicAuthorizationException.class);
        assertThat(kafka.refusals()).isNotEmpty();
    }

    private Response post(String path, Map<String, ?> body) {
        return operator().contentType(ContentType.JSON).body(body).post(path);
    }

    private RequestSpecification operator() {
        return api(secrets.get("landledger-tokens").get("admin"));
    }

    /** By the way of the Ingress. */
    private RequestSpecification api(String token) {
        JsonNode backend =
                manifests.one("Ingress", "landledger").requiredAt("/spec/rules/0/http/paths/0/backend/service");
        Pod pod = pods.get(backend.path("name").asText());
        return bearing(token)
                .baseUri(pod.at(backend.at("/port/name").asText(), "/api/v1").toString());
    }

    private static RequestSpecification bearing(String token) {
        return RestAssured.given().header("Authorization", "Bearer " + token);
    }
}
