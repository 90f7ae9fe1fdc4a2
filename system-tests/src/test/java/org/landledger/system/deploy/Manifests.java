package org.landledger.system.deploy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Kubernetes resources. */
record Manifests(List<JsonNode> resources) {
    static final String PREFIX = "landledger.";
    static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final Map<String, Manifests> RENDERED = new ConcurrentHashMap<>();

    /** What Kustomize makes of a folder of {@code deploy/kubernetes}. */
    static Manifests of(String overlay) {
        return RENDERED.computeIfAbsent(
                "deploy/kubernetes/" + overlay,
                folder -> parse(
                        Programs.has("kustomize")
                                ? Programs.run("kustomize", "build", folder)
                                : Programs.run("kubectl", "kustomize", folder)));
    }

    /** The Secrets that an operator makes before the first installation. */
    static Manifests newSecrets() {
        return parse(Programs.run("sh", "deploy/kubernetes/new-secrets"));
    }

    static Manifests parse(String yaml) {
        try (MappingIterator<JsonNode> documents =
                YAML.readerFor(JsonNode.class).readValues(yaml)) {
            return new Manifests(documents.readAll());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String name(JsonNode resource) {
        return resource.requiredAt("/metadata/name").asText();
    }

    List<JsonNode> all(String kind) {
        return resources.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    JsonNode one(String kind, String name) {
        return all(kind).stream()
                .filter(resource -> name(resource).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " is named " + name));
    }
}
