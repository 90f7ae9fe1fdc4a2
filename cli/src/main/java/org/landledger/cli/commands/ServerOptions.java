package org.landledger.cli.commands;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.kafka.Cluster;
import org.landledger.cli.platform.ExistingServers;
import org.landledger.cli.postgres.Login;
import picocli.CommandLine.Option;

/** Servers to use in place of the embedded ones. Passwords come from the environment, which others cannot list. */
final class ServerOptions {
    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "Use this Kafka, with KAFKA_SECURITY_PROTOCOL, KAFKA_SASL_* and KAFKA_SSL_* if they are set.")
    private @Nullable String kafka;

    @Option(
            names = "--postgres",
            paramLabel = "JDBC_URL",
            description = "Use this PostgreSQL, as LANDLEDGER_POSTGRES_USER with LANDLEDGER_POSTGRES_PASSWORD.")
    private @Nullable String postgres;

    ExistingServers existing() {
        Map<String, String> environment = System.getenv();
        return new ExistingServers(
                Optional.ofNullable(kafka).map(servers -> Cluster.at(servers, environment)),
                Optional.ofNullable(postgres).map(ServerOptions::administrator));
    }

    static Login administrator(String url) {
        Map<String, String> environment = System.getenv();
        return new Login(
                url,
                environment.getOrDefault("LANDLEDGER_POSTGRES_USER", "postgres"),
                environment.getOrDefault("LANDLEDGER_POSTGRES_PASSWORD", ""));
    }
}
