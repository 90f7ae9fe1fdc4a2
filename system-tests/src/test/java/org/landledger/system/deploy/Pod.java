package org.landledger.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Quantity;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch;

/** A Deployment's container as a plain process: the image's files and command, and the manifest's variables and mounts. */
final class Pod {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\((\\w+)\\)");

    private final String name;
    private final JsonNode spec;
    private final JsonNode container;
    private final Image image;
    private final String address;
    private final DataFolder folder;
    private final Path root;
    private final Map<String, String> variables;

    Pod(JsonNode deployment, DataFolder folder, Network network) throws IOException {
        this.name = Manifests.name(deployment);
        this.spec = deployment.requiredAt("/spec/template/spec");
        this.container = spec.requiredAt("/containers/0");
        this.image = Image.of(container.required("image").asText().replaceAll(".*/|:.*", ""));
        this.address = network.address(name);
        this.folder = folder;
        this.root = folder.path().resolve("pods").resolve(name);
        this.variables = new HashMap<>(image.environment());
        image.copyTo(root);
    }

    /** Only the paths, the address to bind and the port of PostgreSQL differ from a cluster's. */
    Child start(Manifests manifests, Map<String, Map<String, String>> secrets, Network network, int postgresPort)
            throws IOException {
        readVariables(manifests, secrets);
        for (JsonNode mount : container.required("volumeMounts")) {
            mount(mount, secrets);
        }
        variables.replaceAll((unused, value) -> value.replace(":5432/", ":" + postgresPort + "/"));
        assertThat(variables.put("QUARKUS_HTTP_HOST", address)).isEqualTo("0.0.0.0");

        List<String> command = command("ENTRYPOINT");
        command.set(
                0,
                Path.of(System.getProperty("java.home"), "bin", command.get(0)).toString());
        Quantity memory =
                new Quantity(container.requiredAt("/resources/limits/memory").asText());
        command.addAll(
                1,
                List.of(
                        "-XX:MaxRAM=" + memory.getNumericalAmount().longValueExact(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + root.resolve("tmp"),
                        network.hostsOption(root)));
        return Child.start(
                folder.children(),
                new Launch(name, Launch.Tier.SERVICE, command, variables, root.resolve("tmp")),
                this::passesHealthCheck);
    }

    /** The status that a probe such as {@code livenessProbe} gets. */
    int probe(String probe) {
        JsonNode get = container.required(probe).required("httpGet");
        return RestAssured.get(
                        at(get.required("port").asText(), get.required("path").asText()))
                .statusCode();
    }

    URI at(String portName, String path) {
        int port = container
                .required("ports")
                .valueStream()
                .filter(each -> each.path("name").asText().equals(portName))
                .findFirst()
                .orElseThrow()
                .required("containerPort")
                .asInt();
        return URI.create("http://" + address + ":" + port + path);
    }

    private boolean passesHealthCheck() {
        try {
            ProcessBuilder check =
                    new ProcessBuilder(command("HEALTHCHECK")).redirectError(ProcessBuilder.Redirect.DISCARD);
            check.environment().putAll(variables);
            return check.start().onExit().join().exitValue() == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> command(String instruction) throws IOException {
        List<String> words = new ArrayList<>(image.command(instruction));
        words.replaceAll(word -> word.startsWith("/") ? root + word : word);
        return words;
    }

    private void readVariables(Manifests manifests, Map<String, Map<String, String>> secrets) {
        for (JsonNode source : container.path("envFrom")) {
            if (!source.at("/secretRef/optional").asBoolean()) {
                manifests
                        .one(
                                "ConfigMap",
                                source.requiredAt("/configMapRef/name").asText())
                        .required("data")
                        .forEachEntry((key, value) -> variables.put(key, value.asText()));
            }
        }
        for (JsonNode variable : container.path("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.required("name").asText(),
                    secret.isMissingNode()
                            ? REFERENCE
                                    .matcher(variable.required("value").asText())
                                    .replaceAll(found -> Matcher.quoteReplacement(variables.get(found.group(1))))
                            : secret(secrets, secret.required("name"), secret.required("key")));
        }
    }

    private void mount(JsonNode mount, Map<String, Map<String, String>> secrets) throws IOException {
        String path = mount.required("mountPath").asText();
        Path place = Files.createDirectories(Path.of(root + path));
        JsonNode secret = spec.required("volumes")
                .valueStream()
                .filter(volume -> volume.path("name").equals(mount.path("name")))
                .findFirst()
                .orElseThrow()
                .path("secret");
        for (JsonNode item : secret.path("items")) {
            String file = item.required("path").asText();
            Files.writeString(
                    place.resolve(file), secret(secrets, secret.required("secretName"), item.required("key")));
            variables.replaceAll((unused, value) ->
                    value.replace(path + "/" + file, place.resolve(file).toString()));
        }
    }

    private static String secret(Map<String, Map<String, String>> secrets, JsonNode name, JsonNode key) {
        assertThat(secrets).containsKey(name.asText());
        assertThat(secrets.get(name.asText())).containsKey(key.asText());
        return secrets.get(name.asText()).get(key.asText());
    }
}
