package org.landledger.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.postgres.EmbeddedPostgres;

/** Does what CloudNativePG would with the manifests: a real PostgreSQL with TLS and their roles, databases and rules. */
final class CloudNativePgStandIn {
    private CloudNativePgStandIn() {}

    /** Starts the server, and adds the Secret of its certificate. */
    static void start(
            Manifests manifests, DataFolder folder, Network network, int port, Map<String, Map<String, String>> secrets)
            throws Exception {
        JsonNode cluster = manifests.all("Cluster").get(0);
        String host = Manifests.name(cluster) + "-rw";
        network.alias(host);
        Certificate certificate = Certificate.make(folder.path(), host, network.address(host));
        secrets.put(Manifests.name(cluster) + "-ca", Map.of("ca.crt", certificate.pem()));

        EmbeddedPostgres server = EmbeddedPostgres.start(Installation.current(), folder, port);
        Path data = folder.path().resolve("postgres");
        certificate.writeTo(data.resolve("server.crt"));
        certificate.writeTo(data.resolve("server.key"));
        try (Connection connection = server.admin().connect();
                Statement sql = connection.createStatement()) {
            for (JsonNode role : cluster.requiredAt("/spec/managed/roles")) {
                Map<String, String> login =
                        secrets.get(role.requiredAt("/passwordSecret/name").asText());
                assertThat(login).containsEntry("username", role.path("name").asText());
                sql.execute("CREATE ROLE \"%s\" %s PASSWORD '%s'"
                        .formatted(
                                login.get("username"),
                                role.path("login").asBoolean() ? "LOGIN" : "NOLOGIN",
                                login.get("password")));
            }
            for (JsonNode database : manifests.all("Database")) {
                sql.execute("CREATE DATABASE \"%s\" OWNER \"%s\""
                        .formatted(
                                database.at("/spec/name").asText(),
                                database.at("/spec/owner").asText()));
            }
            List<String> rules = new ArrayList<>();
            cluster.requiredAt("/spec/postgresql/pg_hba").forEach(rule -> rules.add(rule.asText()));
            rules.add("host all all all scram-sha-256");
            Files.write(data.resolve("pg_hba.conf"), rules);
            sql.execute("ALTER SYSTEM SET ssl = on");
            sql.execute("SELECT pg_reload_conf()");
        }
    }
}
