package org.landledger.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.installation.Jvms;
import org.landledger.cli.kafka.Broker;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch;
import org.landledger.cli.process.Ports;

/** Does what Strimzi would with the manifests: a real broker with their listener, settings, topics, users and ACLs. */
final class StrimziStandIn {
    private static final String SCRAM = "org.apache.kafka.common.security.scram.ScramLoginModule required";

    private final Manifests manifests;
    private final Path log;
    private final int adminPort;
    private final String address;
    private final Certificate certificate;
    private final Child broker;

    /** Returns while the broker is still starting. */
    StrimziStandIn(
            Manifests manifests,
            DataFolder folder,
            Network network,
            Ports ports,
            Map<String, Map<String, String>> secrets)
            throws Exception {
        this.manifests = manifests;
        this.log = folder.path().resolve("logs/kafka.log");
        this.adminPort = ports.next();
        JsonNode cluster = manifests.all("Kafka").get(0);
        JsonNode listener = cluster.requiredAt("/spec/kafka/listeners/0");
        assertThat(listener.path("tls").asBoolean()).isTrue();
        assertThat(listener.at("/authentication/type").asText()).isEqualTo("scram-sha-512");
        assertThat(cluster.at("/spec/kafka/authorization/type").asText()).isEqualTo("simple");

        String host = Manifests.name(cluster) + "-kafka-bootstrap";
        this.address = network.address(host) + ":" + listener.required("port").asInt();
        this.certificate = Certificate.make(folder.path(), host, network.address(host));
        secrets.put(Manifests.name(cluster) + "-cluster-ca-cert", Map.of("ca.crt", certificate.pem()));
        List<String> settings = new ArrayList<>();
        settings.add("""
                process.roles=broker,controller
                node.id=1
                log.dirs=topics
                listeners=CLIENTS://%1$s,ADMIN://127.0.0.1:%2$d,CONTROLLER://127.0.0.1:%3$d
                advertised.listeners=CLIENTS://%1$s,ADMIN://127.0.0.1:%2$d
                controller.quorum.voters=1@127.0.0.1:%3$d
                controller.listener.names=CONTROLLER
                inter.broker.listener.name=ADMIN
                listener.security.protocol.map=CLIENTS:SASL_SSL,ADMIN:PLAINTEXT,CONTROLLER:PLAINTEXT
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.clients.scram-sha-512.sasl.jaas.config=%4$s;
                ssl.keystore.type=PEM
                ssl.keystore.location=%5$s
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:ANONYMOUS
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                log.cleaner.dedupe.buffer.size=4194304
                """.formatted(
                        address,
                        adminPort,
                        ports.next(),
                        SCRAM,
                        certificate.writeTo(folder.path().resolve("kafka.pem"))));
        cluster.requiredAt("/spec/kafka/config")
                .forEachEntry((name, value) -> settings.add(name + "=" + value.asText()));
        broker = start(folder, Files.write(folder.path().resolve("broker.properties"), settings));
    }

    /** Makes the topics and the users, and a Secret for each user. */
    void reconcile(Map<String, Map<String, String>> secrets) throws Exception {
        List<UserScramCredentialAlteration> users = new ArrayList<>();
        for (JsonNode user : manifests.all("KafkaUser")) {
            String name = Manifests.name(user);
            String password = UUID.randomUUID().toString();
            users.add(new UserScramCredentialUpsertion(
                    name, new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), password));
            secrets.put(
                    name,
                    Map.of("sasl.jaas.config", "%s username=\"%s\" password=\"%s\";".formatted(SCRAM, name, password)));
        }
        broker.awaitReady();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", Ports.LOOPBACK + ":" + adminPort))) {
            admin.alterUserScramCredentials(users).all().get();
            admin.createAcls(manifests.all("KafkaUser").stream()
                            .flatMap(user -> Acls.of(user).bindings().stream())
                            .toList())
                    .all()
                    .get();
            admin.createTopics(manifests.all("KafkaTopic").stream()
                            .map(topic -> new NewTopic(
                                    Manifests.name(topic),
                                    topic.requiredAt("/spec/partitions").asInt(),
                                    (short) 1))
                            .toList())
                    .all()
                    .get();
        }
    }

    /** Sends a record with the login in a user's Secret. */
    void send(Map<String, String> secret, String topic) throws Exception {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                address,
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                secret.get("sasl.jaas.config"),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.certificates",
                certificate.pem());
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, "synthetic")).get();
        }
    }

    /** What the broker's authorizer has refused so far. */
    List<String> refusals() throws IOException {
        return Files.readAllLines(log).stream()
                .filter(line -> line.contains(" is Denied "))
                .toList();
    }

    private Child start(DataFolder folder, Path settings) throws IOException {
        Path jar = Installation.current().commandJar();
        List<String> command = new ArrayList<>(
                new Jvms(Installation.current(), false).java("kafka", jar, Jvms.Tuning.QUICK_START, 512));
        command.add("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");
        command.add("-Dorg.slf4j.simpleLogger.log.kafka.authorizer.logger=info");
        command.addAll(List.of("-cp", jar.toString(), Broker.class.getName(), settings.toString()));
        return Child.start(
                folder.children(),
                new Launch("kafka", Launch.Tier.SERVER, command, Map.of(), folder.path()),
                () -> Ports.isListening(adminPort));
    }
}
