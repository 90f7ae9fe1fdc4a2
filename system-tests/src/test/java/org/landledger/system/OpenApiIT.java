package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Platform.Shared.class)
class OpenApiIT {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    @Test
    void theApiIsAsItsSnapshotDescribesIt(Platform platform) throws IOException {
        Object served = JSON.readValue(
                platform.api().get("/openapi").then().statusCode(200).extract().asByteArray(), Object.class);
        Files.writeString(
                Path.of("target", "openapi.json"),
                JSON.writerWithDefaultPrettyPrinter().writeValueAsString(served) + "\n");
        Path snapshot = Path.of(System.getProperty("landledger.root"), "docs", "openapi.json");

        assertThat(differences("", JSON.readTree(snapshot.toFile()), JSON.valueToTree(served)))
                .as("If the change is meant, and breaks no client: cp system-tests/target/openapi.json docs/")
                .isEmpty();
    }

    /** The places at which two documents differ. */
    private static List<String> differences(String place, JsonNode kept, JsonNode served) {
        if (!kept.isObject() || !served.isObject()) {
            return kept.equals(served) ? List.of() : List.of(place + " was " + kept + ", and is " + served);
        }
        return Stream.concat(kept.propertyStream(), served.propertyStream())
                .map(Map.Entry::getKey)
                .distinct()
                .flatMap(key -> differences(place + " " + key, kept.path(key), served.path(key)).stream())
                .toList();
    }
}
