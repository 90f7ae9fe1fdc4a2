package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.kafka.Cluster;
import org.landledger.cli.platform.LocalPlatform;
import org.landledger.cli.platform.Plan;
import org.landledger.cli.postgres.Login;
import org.landledger.cli.process.Child;
import org.landledger.events.Service;
import org.landledger.events.Topic;

/** The five packaged services with Kafka and PostgreSQL. Data and logs stay in {@code target/platform}. */
public final class Platform implements AutoCloseable {
    static final Path DATA = Path.of("target", "platform").toAbsolutePath();

    static final String METRICS_TOKEN = "a-token-for-the-metrics-only";

    private final Path data;
    private final OpenIdProvider provider;
    private final Collector collector;
    private final String token;
    private LocalPlatform running;

    /** Starts on whatever the folder holds. */
    Platform(Path data) {
        this.data = data;
        try {
            provider = new OpenIdProvider();
            collector = new Collector();
            running = start();
            token = running.adminToken();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Platform empty() {
        try {
            Disk.delete(DATA);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Platform(DATA);
    }

    /** Gives every test the same platform, with all of its processes alive. Tests keep apart by inventory. */
    public static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Platform.class;
        }

        @Override
        public Platform resolveParameter(ParameterContext parameter, ExtensionContext context) {
            Platform platform = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Platform.class, unused -> empty(), Platform.class);
            platform.revive();
            return platform;
        }
    }

    public String adminToken() {
        return token;
    }

    /** A request to the public address, with the admin token. */
    public RequestSpecification api() {
        return signedIn(Service.REPORTING);
    }

    RequestSpecification signedIn(Service service) {
        return bearing(token, service);
    }

    public RequestSpecification bearing(String anyToken, Service service) {
        return anonymous(service).header("Authorization", "Bearer " + anyToken);
    }

    public URI address(Service service) {
        return running.address(service);
    }

    LocalPlatform running() {
        return running;
    }

    /** The provider that the services trust. */
    OpenIdProvider provider() {
        return provider;
    }

    /** Where the services send their spans. */
    Collector collector() {
        return collector;
    }

    RequestSpecification anonymous(Service service) {
        return RestAssured.given().baseUri(running.address(service).toString()).basePath("/api/v1");
    }

    /** The way into a service's own database. */
    Login database(Service service) throws IOException {
        return running.database(service);
    }

    Cluster kafka() {
        return running.ownKafka().orElseThrow().cluster();
    }

    /** What this platform calls a topic. */
    String nameOf(Topic topic) throws IOException {
        return running.folder().prefix() + topic.name();
    }

    void kill(Service service) {
        running.process(service).kill();
    }

    void killEverything() {
        running.processes().forEach(Child::kill);
    }

    void revive() {
        try {
            if (!running.processes().stream().allMatch(Child::isAlive)) {
                running.revive();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops in order, deletes all that Kafka has stored, and starts again. */
    void restartWithEmptyKafka() throws IOException {
        Path kafka = running.ownKafka().orElseThrow().topicsFolder();
        running.close();
        assertThat(kafka).isNotEmptyDirectory();
        Disk.delete(kafka);
        running = start();
    }

    private LocalPlatform start() throws IOException {
        Map<String, String> monitoring = new HashMap<>(collector.settings());
        monitoring.put("LANDLEDGER_METRICS_TOKEN", METRICS_TOKEN);
        monitoring.put("LANDLEDGER_LOG_JSON", "true");
        return LocalPlatform.durable(
                Installation.current(),
                data,
                Plan.DEFAULT.trusting(provider.settings()).monitoredAsIn(monitoring),
                System.out::println);
    }

    @Override
    public void close() {
        running.close();
        provider.close();
        collector.close();
    }
}
