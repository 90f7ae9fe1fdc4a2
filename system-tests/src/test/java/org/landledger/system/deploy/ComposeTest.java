package org.landledger.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.landledger.events.Service;
import org.landledger.events.Topic;

/** {@code docker-compose.yml} as Compose itself reads it, with the secrets that the script makes. */
class ComposeTest {
    private static JsonNode services;

    @BeforeAll
    static void read(@TempDir Path folder) throws IOException {
        Path secrets = Files.writeString(folder.resolve("env"), Programs.run("sh", "deploy/compose/new-secrets"));
        services = Manifests.YAML
                .readTree(Programs.run("docker-compose", "--env-file", secrets.toString(), "config"))
                .required("services");
    }

    @ParameterizedTest
    @EnumSource
    void aServiceIsBuiltFromItsOwnModuleAndHasItsOwnDatabase(Service service) throws IOException {
        JsonNode container = services.required(service.id());
        String database = service.name().toLowerCase(Locale.ROOT);

        assertThat(container.path("image").asText()).isEqualTo(Image.tag(service));
        assertThat(container.at("/build/args/SERVICE").asText()).isEqualTo(service.id());
        assertThat(variable(service.id(), "QUARKUS_DATASOURCE_JDBC_URL")).endsWith("/" + database);
        assertThat(variable(service.id(), "QUARKUS_DATASOURCE_USERNAME")).isEqualTo(database);
        assertThat(variable(service.id(), "QUARKUS_DATASOURCE_PASSWORD"))
                .hasSize(48)
                .isEqualTo(variable("postgres", "DB_" + service.name()));
    }

    /** {@link ManifestsIT} starts the services with those. */
    @Test
    void theGatewayHasTheSameSettingsOfLandledgerAsInKubernetes() {
        assertThat(Manifests.of("small").all("ConfigMap").get(0).path("data").properties())
                .filteredOn(setting -> setting.getKey().startsWith("LANDLEDGER_"))
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(variable("reporting-service", setting.getKey()))
                        .isEqualTo(setting.getValue().asText()));
    }

    @Test
    void onlyTheGatewayAndKeycloakArePublishedAndOnlyOnLoopback() {
        assertThat(services.properties())
                .filteredOn(service -> service.getValue().has("ports"))
                .allSatisfy(service -> assertThat(service.getValue().path("ports"))
                        .allMatch(port -> port.toString().contains("127.0.0.1")))
                .map(service -> service.getKey())
                .containsExactlyInAnyOrder("reporting-service", "keycloak");
    }

    @Test
    void theTopicsAreThoseOfThePlatform() throws IOException {
        String script = Files.readString(Programs.ROOT.resolve("deploy/compose/topics.sh"));

        assertThat(Pattern.compile("\\S+-service-\\w+:\\d+").matcher(script).results())
                .map(MatchResult::group)
                .containsExactlyInAnyOrderElementsOf(Topic.all().stream()
                        .map(topic -> topic.name() + ":" + topic.partitions())
                        .toList());
    }

    @Test
    void theRealmHasTheClientThatTheWorkspaceSignsInWith() throws IOException {
        String text = Files.readString(Programs.ROOT.resolve("deploy/compose/landledger-realm.json"));
        JsonNode realm = new ObjectMapper()
                .readTree(Pattern.compile("\\$\\{(\\w+)}")
                        .matcher(text)
                        .replaceAll(name -> variable("keycloak", name.group(1))));
        JsonNode client = realm.requiredAt("/clients/0");

        assertThat(variable("reporting-service", "LANDLEDGER_OIDC_ISSUER"))
                .isEqualTo(variable("keycloak", "KC_HOSTNAME") + "/realms/"
                        + realm.path("realm").asText());
        assertThat(variable("reporting-service", "LANDLEDGER_OIDC_CLIENT_ID"))
                .isEqualTo(client.path("clientId").asText());
        assertThat(variable("reporting-service", "LANDLEDGER_OIDC_CLIENT_SECRET"))
                .isEqualTo(client.path("secret").asText());
        assertThat(client.findValuesAsText("included.custom.audience"))
                .containsExactly(variable("reporting-service", "LANDLEDGER_OIDC_AUDIENCE"));
        assertThat(realm.has("users")).isFalse();
    }

    private static String variable(String service, String name) {
        return services.required(service).required("environment").required(name).asText();
    }
}
