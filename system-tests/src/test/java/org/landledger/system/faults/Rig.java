package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.cli.exit.Cleanup;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.installation.Jvms;
import org.landledger.cli.installation.Jvms.Tuning;
import org.landledger.cli.kafka.Cluster;
import org.landledger.cli.kafka.EmbeddedKafka;
import org.landledger.cli.postgres.Databases;
import org.landledger.cli.postgres.EmbeddedPostgres;
import org.landledger.cli.postgres.Login;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch;
import org.landledger.cli.process.Launch.Tier;
import org.landledger.cli.process.Ports;
import org.landledger.events.Service;

/**
 * The packaged services, Kafka and PostgreSQL, with a {@link Link} on every connection between them. Data and logs stay
 * in {@code target/faults}.
 */
final class Rig implements AutoCloseable {
    static final String KAFKA = "kafka";
    static final String POSTGRES = "postgres";

    private static final int HEAP_MEGABYTES = 400;
    private static final Map<Service, String> URL_VARIABLES = Map.of(
            Service.ACTIVITY, "LANDLEDGER_ACTIVITY_URL",
            Service.FACTOR, "LANDLEDGER_FACTOR_URL",
            Service.SOIL_CARBON, "LANDLEDGER_SOIL_CARBON_URL",
            Service.BIOMASS_FIRE, "LANDLEDGER_BIOMASS_FIRE_URL");

    private final Installation installation = Installation.current();
    private final Jvms jvms = new Jvms(installation, false);
    private final Ports ports = new Ports();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Link> links = new ConcurrentHashMap<>();
    private final int replicas;
    private final DataFolder folder;
    private final Cleanup cleanup;
    private final EmbeddedKafka broker;
    private final Cluster kafka;
    private final EmbeddedPostgres postgres;

    Rig(String name, int replicas) throws IOException {
        Path data = Path.of("target", "faults", name).toAbsolutePath();
        if (Files.exists(data)) {
            try (DataFolder earlier = DataFolder.claim(data)) {
                earlier.children().endLeftovers(Duration.ZERO);
            }
            Disk.delete(data);
        }
        this.replicas = replicas;
        folder = DataFolder.claim(data);
        cleanup = Cleanup.of(this::stop);
        try {
            broker = EmbeddedKafka.start(installation, folder, jvms, ports);
            kafka = putBrokerBehindLink();
            postgres = EmbeddedPostgres.start(installation, folder, ports.next());
            nodes.put(POSTGRES, new Node(postgres.process()));
            startServices();
            node(KAFKA).awaitReady();
            createTopics();
            awaitReady();
        } catch (IOException | RuntimeException e) {
            cleanup.close();
            throw e;
        }
    }

    static String replica(Service service, int number) {
        return service.id() + "-" + number;
    }

    static String httpLink(Service service) {
        return "http to " + service.id();
    }

    static String databaseLink(Service service) {
        return service.id() + " to postgres";
    }

    static String kafkaLink() {
        return "all to kafka";
    }

    int replicas() {
        return replicas;
    }

    Node node(String name) {
        return Objects.requireNonNull(nodes.get(name), name);
    }

    List<Node> nodes(Service service) {
        return IntStream.rangeClosed(1, replicas)
                .mapToObj(number -> node(replica(service, number)))
                .toList();
    }

    Link link(String name) {
        return Objects.requireNonNull(links.get(name), name);
    }

    /** The public address, which spreads connections over the replicas of reporting-service. */
    URI address() {
        return URI.create("http://" + link(httpLink(Service.REPORTING)).address());
    }

    String adminToken() throws IOException {
        return folder.adminToken();
    }

    Cluster kafka() {
        return kafka;
    }

    Path topicsFolder() {
        return broker.topicsFolder();
    }

    String prefix() throws IOException {
        return folder.prefix();
    }

    void createTopics() throws IOException {
        kafka.createTopics(prefix());
    }

    /** Runs a statement in a service's database, by a connection that passes no link. */
    void execute(Service service, String sql) throws IOException, SQLException {
        try (Connection connection = ensureDatabase(service).connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    void replaceDatabase(Service service) throws IOException {
        new Databases(postgres.admin()).remove(Databases.name(prefix(), service));
        ensureDatabase(service);
    }

    /** Waits until every process serves, and names those that had ended by themselves. */
    List<String> awaitReady() {
        List<String> crashed =
                nodes.values().stream().filter(Node::hasCrashed).map(Node::name).toList();
        nodes.values().forEach(Node::start);
        nodes.values().forEach(Node::awaitReady);
        return crashed;
    }

    @Override
    public void close() {
        cleanup.close();
    }

    /** Clients go wherever the broker says it is, so it must give the link's address as its own. */
    private Cluster putBrokerBehindLink() throws IOException {
        Node node = new Node(broker.process());
        nodes.put(KAFKA, node);
        node.kill();
        String direct = broker.cluster().servers();
        Link link = addLink(kafkaLink(), List.of(URI.create("//" + direct).getPort()));
        Path file = broker.topicsFolder().resolveSibling("broker.properties");
        String advertised = "advertised.listeners=BROKER://";
        String settings = Files.readString(file);
        assertThat(settings.contains(advertised + direct))
                .as("%s advertises %s", file, direct)
                .isTrue();
        Files.writeString(file, settings.replace(advertised + direct, advertised + link.address()));
        node.start();
        Map<String, String> client = new HashMap<>(broker.cluster().clientSettings());
        client.put("bootstrap.servers", link.address());
        return new Cluster(client);
    }

    private void startServices() throws IOException {
        Map<String, String> shared = new HashMap<>(kafka.environment());
        shared.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        shared.put("LANDLEDGER_ADMIN_TOKEN", adminToken());
        shared.put("LANDLEDGER_TOPIC_PREFIX", prefix());
        Map<Service, List<Integer>> listening = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            listening.put(service, Stream.generate(ports::next).limit(replicas).toList());
            addLink(httpLink(service), listening.get(service));
        }
        URL_VARIABLES.forEach((service, variable) ->
                shared.put(variable, "http://" + link(httpLink(service)).address()));
        for (Service service : Service.values()) {
            Map<String, String> environment = new HashMap<>(shared);
            environment.putAll(databaseBehindLink(service));
            for (int number = 1; number <= replicas; number++) {
                start(service, replica(service, number), listening.get(service).get(number - 1), environment);
            }
        }
    }

    private Map<String, String> databaseBehindLink(Service service) throws IOException {
        Login login = ensureDatabase(service);
        URI direct = URI.create(login.jdbcUrl().substring("jdbc:".length()));
        Link link = addLink(databaseLink(service), List.of(direct.getPort()));
        return Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL", login.jdbcUrl().replace(direct.getAuthority(), link.address()),
                "QUARKUS_DATASOURCE_USERNAME", login.user(),
                "QUARKUS_DATASOURCE_PASSWORD", login.password());
    }

    private void start(Service service, String name, int port, Map<String, String> common) throws IOException {
        Path jar = installation.serviceJar(service.id());
        Path home = Files.createDirectories(folder.path().resolve("services").resolve(name));
        List<String> command = new ArrayList<>(jvms.java(service.id(), jar, Tuning.QUICK_START, HEAP_MEGABYTES));
        command.addAll(List.of("-Djava.io.tmpdir=" + home, "-jar", jar.toString()));
        Map<String, String> environment = new HashMap<>(common);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        environment.put(
                "LANDLEDGER_SCRATCH",
                Files.createDirectories(home.resolve("scratch")).toString());
        Api replica = new Api(URI.create("http://" + Ports.LOOPBACK + ":" + port), adminToken());
        Launch launch = new Launch(name, Tier.SERVICE, command, environment, home);
        nodes.put(name, new Node(Child.start(folder.children(), launch, replica::isReady)));
    }

    private Login ensureDatabase(Service service) throws IOException {
        return new Databases(postgres.admin()).ensure(Databases.name(prefix(), service), folder.secret(service.id()));
    }

    private Link addLink(String name, List<Integer> servers) throws IOException {
        Link link = new Link(ports.next(), servers);
        links.put(name, link);
        return link;
    }

    private void stop() {
        try (folder) {
            folder.children().refuseMore();
            folder.children().end(Tier.SERVICE, Duration.ZERO);
            Optional.ofNullable(nodes.get(KAFKA)).ifPresent(Node::kill);
            for (Link link : links.values()) {
                link.close();
            }
            // A PostgreSQL that is killed leaves its shared memory behind.
            folder.children().end(Tier.SERVER, Duration.ofSeconds(10));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
