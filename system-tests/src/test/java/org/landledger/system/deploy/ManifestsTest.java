package org.landledger.system.deploy;

import static org.apache.kafka.common.acl.AclOperation.DESCRIBE;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.landledger.system.deploy.Manifests.PREFIX;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.common.acl.AclOperation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.landledger.events.Service;
import org.landledger.events.Topic;

class ManifestsTest {
    private static final List<String> ANSWERS =
            List.of("reporting-service-inbox", "reporting-service-analyses", "reporting-service-transfers");

    /** The topics of others that each service sends to: the receivers that it gives Outbox and BlockExchange. */
    private static final Map<Service, List<String>> SENDS = Map.of(
            Service.ACTIVITY,
                    List.of("factor-service-inbox", "factor-service-transfers", "reporting-service-transfers"),
            Service.FACTOR, List.of("activity-service-transfers", "reporting-service-transfers"),
            Service.SOIL_CARBON, ANSWERS,
            Service.BIOMASS_FIRE, ANSWERS,
            Service.REPORTING,
                    List.of(
                            "activity-service-transfers",
                            "factor-service-transfers",
                            "soil-carbon-service-inbox",
                            "soil-carbon-service-analyses",
                            "soil-carbon-service-transfers",
                            "biomass-fire-service-inbox",
                            "biomass-fire-service-analyses",
                            "biomass-fire-service-transfers"));

    private final Manifests production = Manifests.of("production");

    @ParameterizedTest
    @ValueSource(strings = {"small", "production", "site"})
    void everyResourceIsKnownFieldByFieldAndNoneIsASecret(String overlay) {
        Manifests manifests = Manifests.of(overlay);

        assertThat(manifests.resources()).isNotEmpty().allSatisfy(Models::check);
        assertThat(manifests.all("Secret")).isEmpty();
        assertThat(Manifests.newSecrets().resources()).isNotEmpty().allSatisfy(Models::check);
    }

    @ParameterizedTest
    @CsvSource({
        "Deployment, /spec/template/spec/containers/0/livenessProbe",
        "NetworkPolicy, /spec",
        "Kafka, /spec/kafka/listeners/0",
        "KafkaNodePool, /spec/storage",
        "KafkaUser, /spec/authorization/acls/0/resource"
    })
    void aMisspeltFieldWouldBeFound(String kind, String place) {
        JsonNode resource = production.all(kind).get(0).deepCopy();
        ((ObjectNode) resource.requiredAt(place)).put("misspelt", 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Models.check(resource))
                .withMessageContaining("misspelt");
    }

    @Test
    void theTopicsAreThoseOfThePlatform() {
        assertThat(production.all("KafkaTopic"))
                .map(topic -> Manifests.name(topic) + ":" + topic.at("/spec/partitions"))
                .containsExactlyInAnyOrderElementsOf(Topic.all().stream()
                        .map(topic -> PREFIX + topic.name() + ":" + topic.partitions())
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void aServiceMayUseItsOwnTopicsReadTheLogsThatItFollowsAndSendItsMessages(Service service) throws IOException {
        Acls acls = Acls.of(production.one("KafkaUser", service.id()));
        List<String> own =
                topics().filter(name -> name.startsWith(service.id())).toList();
        String inbox = properties(service.id() + "/src/main/resources/application.properties")
                .getProperty("mp.messaging.incoming.inbox.topics", "");

        assertThat(allowed(acls, READ))
                .containsExactlyElementsOf(topics().filter(name -> own.contains(name) || inbox.contains(name))
                        .toList());
        assertThat(allowed(acls, WRITE))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(own.stream(), SENDS.get(service).stream()).toList());
        assertThat(topics().filter(group -> acls.allow(READ, GROUP, PREFIX + group)))
                .isEqualTo(own);
    }

    @ParameterizedTest
    @EnumSource(names = {"SOIL_CARBON", "BIOMASS_FIRE"})
    void aCalculatorIsScaledOnItsJobsUpToItsPartitions(Service calculator) {
        JsonNode scaling = production.one("ScaledObject", calculator.id()).required("spec");
        Acls keda = Acls.of(production.one("KafkaUser", "keda"));
        List<String> jobs = List.of(
                PREFIX + Topic.inbox(calculator).name(),
                PREFIX + Topic.analyses(calculator).orElseThrow().name());

        assertThat(scaling.at("/scaleTargetRef/name").asText()).isEqualTo(calculator.id());
        assertThat(scaling.findValuesAsText("topic")).isEqualTo(jobs);
        assertThat(scaling.findValuesAsText("consumerGroup")).isEqualTo(jobs);
        assertThat(scaling.path("maxReplicaCount").asInt())
                .isEqualTo(Topic.inbox(calculator).partitions());
        assertThat(jobs).allMatch(name -> keda.allow(DESCRIBE, TOPIC, name) && keda.allow(DESCRIBE, GROUP, name));
        assertThat(allowed(keda, READ)).isEmpty();
        assertThat(production
                        .one("Deployment", calculator.id())
                        .at("/spec/replicas")
                        .isMissingNode())
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aServiceRunsThisVersionWithoutRootBehindItsOwnNameAndBudget(Service service) throws IOException {
        JsonNode pod = production.one("Deployment", service.id()).requiredAt("/spec/template");
        JsonNode ports = production.one("Service", service.id()).requiredAt("/spec/ports/0");

        assertThat(pod.at("/spec/containers/0/image").asText()).isEqualTo(Image.tag(service));
        assertThat(Image.of(service.id()).last("USER")).matches("[1-9]\\d*:[1-9]\\d*");
        assertThat(pod.at("/spec/securityContext/runAsNonRoot").asBoolean()).isTrue();
        assertThat(ports.path("targetPort")).isEqualTo(pod.at("/spec/containers/0/ports/0/name"));
        assertThat(ports.path("port")).isEqualTo(pod.at("/spec/containers/0/ports/0/containerPort"));
        assertThat(selected(production.one("Service", service.id()).requiredAt("/spec/selector")))
                .containsExactly(service.id());
        assertThat(selected(
                        production.one("PodDisruptionBudget", service.id()).requiredAt("/spec/selector/matchLabels")))
                .containsExactly(service.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "production"})
    void postgresTakesEveryConnectionOfARollingRestartAtFullScale(String overlay) throws IOException {
        Manifests manifests = Manifests.of(overlay);
        int pool =
                Integer.parseInt(properties("libs/platform/src/main/resources/META-INF/microprofile-config.properties")
                        .getProperty("quarkus.datasource.jdbc.max-size"));
        int pods = 0;
        for (JsonNode deployment : manifests.all("Deployment")) {
            pods += deployment.at("/spec/strategy/rollingUpdate/maxSurge").asInt()
                    + manifests.all("ScaledObject").stream()
                            .filter(scaling -> Manifests.name(scaling).equals(Manifests.name(deployment)))
                            .mapToInt(scaling ->
                                    scaling.at("/spec/maxReplicaCount").asInt())
                            .findFirst()
                            .orElse(deployment.at("/spec/replicas").asInt(1));
        }

        assertThat(manifests
                        .one("Cluster", "postgres")
                        .at("/spec/postgresql/parameters/max_connections")
                        .asInt())
                .as("a pool and one more connection for each pod")
                .isGreaterThan(pods * (pool + 1));
    }

    private List<String> selected(JsonNode labels) {
        return production.all("Deployment").stream()
                .filter(deployment -> deployment
                        .at("/spec/template/metadata/labels")
                        .propertyStream()
                        .toList()
                        .containsAll(labels.properties()))
                .map(Manifests::name)
                .toList();
    }

    private static Stream<String> topics() {
        return Topic.all().stream().map(Topic::name);
    }

    private static List<String> allowed(Acls acls, AclOperation operation) {
        return topics().filter(name -> acls.allow(operation, TOPIC, PREFIX + name))
                .toList();
    }

    private static Properties properties(String file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(Programs.ROOT.resolve(file))) {
            properties.load(reader);
        }
        return properties;
    }
}
