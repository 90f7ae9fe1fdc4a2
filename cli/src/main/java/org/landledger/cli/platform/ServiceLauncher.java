package org.landledger.cli.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.installation.Jvms;
import org.landledger.cli.installation.Jvms.Tuning;
import org.landledger.cli.kafka.Cluster;
import org.landledger.cli.postgres.Login;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch;
import org.landledger.cli.process.Launch.Tier;
import org.landledger.cli.process.Ports;
import org.landledger.events.Service;

/** Starts each service with its address, its database, and the way to the others. */
final class ServiceLauncher {
    /** With the JVM's own needs, this keeps a service under 2 GB. */
    private static final int DEFAULT_HEAP_MEGABYTES = 1400;

    private static final String HEAP_VARIABLE = "LANDLEDGER_SERVICE_HEAP_MB";
    private static final int PROBE_MILLIS = 5000;
    private static final Set<Service> WALK_BULK_TABLES = EnumSet.complementOf(EnumSet.of(Service.FACTOR));

    /** These answer only to the operator. */
    private static final Set<Service> CALCULATORS = EnumSet.of(Service.SOIL_CARBON, Service.BIOMASS_FIRE);

    private final Installation installation;
    private final DataFolder folder;
    private final Jvms jvms;
    private final boolean expectsBulk;
    private final int heapMegabytes;
    private final Map<String, String> provider;
    private final Map<String, String> monitoring;
    private final Ports free;
    private final Map<Service, Integer> ports = new EnumMap<>(Service.class);

    ServiceLauncher(Installation installation, DataFolder folder, Jvms jvms, Plan plan, Ports free) {
        this.installation = installation;
        this.folder = folder;
        this.jvms = jvms;
        this.free = free;
        this.expectsBulk = plan.expectsBulk();
        this.heapMegabytes = plan.heapMegabytes().orElseGet(ServiceLauncher::heapFromEnvironment);
        this.provider = plan.provider();
        this.monitoring = plan.monitoring();
        plan.port().ifPresent(port -> ports.put(Service.REPORTING, free.claim(port)));
        for (Service service : Service.values()) {
            ports.computeIfAbsent(service, unused -> free.next());
        }
    }

    /** Starts the replica that the other services are told of. */
    Replica startFirst(Service service, Login database, Cluster kafka) throws IOException {
        return start(service, service.id(), address(service), database, kafka, Map.of());
    }

    /** Starts a further replica, on a free port, with variables that override the usual ones. */
    Replica startAnother(Service service, String name, Login database, Cluster kafka, Map<String, String> overrides)
            throws IOException {
        return start(service, name, onLoopback(free.next()), database, kafka, overrides);
    }

    private URI address(Service service) {
        return onLoopback(requireNonNull(ports.get(service)));
    }

    private static URI onLoopback(int port) {
        return URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }

    private Replica start(
            Service service, String name, URI address, Login database, Cluster kafka, Map<String, String> overrides)
            throws IOException {
        Path jar = installation.serviceJar(service.id());
        Path home = folder.path().resolve("services").resolve(name);
        // Whatever is here was in flight when the service last stopped.
        Disk.delete(home);
        Path scratch = Files.createDirectories(home.resolve("scratch"));

        Tuning tuning = expectsBulk && WALK_BULK_TABLES.contains(service) ? Tuning.THROUGHPUT : Tuning.QUICK_START;
        List<String> command = new ArrayList<>(jvms.java(service.id(), jar, tuning, heapMegabytes));
        command.addAll(List.of("-Djava.io.tmpdir=" + home, "-jar", jar.toString()));

        Map<String, String> environment = new HashMap<>(kafka.environment());
        environment.putAll(monitoring);
        if (!CALCULATORS.contains(service)) {
            environment.putAll(provider);
        }
        environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(address.getPort()));
        environment.put("QUARKUS_DATASOURCE_JDBC_URL", database.jdbcUrl());
        environment.put("QUARKUS_DATASOURCE_USERNAME", database.user());
        environment.put("QUARKUS_DATASOURCE_PASSWORD", database.password());
        environment.put("LANDLEDGER_ADMIN_TOKEN", folder.adminToken());
        environment.put("LANDLEDGER_TOPIC_PREFIX", folder.prefix());
        environment.put("LANDLEDGER_SCRATCH", scratch.toString());
        environment.put("LANDLEDGER_ACTIVITY_URL", address(Service.ACTIVITY).toString());
        environment.put("LANDLEDGER_FACTOR_URL", address(Service.FACTOR).toString());
        environment.put(
                "LANDLEDGER_SOIL_CARBON_URL", address(Service.SOIL_CARBON).toString());
        environment.put(
                "LANDLEDGER_BIOMASS_FIRE_URL", address(Service.BIOMASS_FIRE).toString());
        System.getenv().forEach((variable, value) -> {
            if (variable.matches("LANDLEDGER_(KEEP_.*|CLEAR_.*|REQUESTS_PER_SECOND)")) {
                environment.put(variable, value);
            }
        });
        environment.putAll(overrides);
        Launch launch = new Launch(name, Tier.SERVICE, command, environment, home);
        return new Replica(service, Child.start(folder.children(), launch, () -> isReady(address)), address);
    }

    private static int heapFromEnvironment() {
        String chosen = System.getenv(HEAP_VARIABLE);
        if (chosen == null) {
            return DEFAULT_HEAP_MEGABYTES;
        }
        if (!chosen.matches("[1-9]\\d{2,6}")) {
            throw CommandException.refused(HEAP_VARIABLE + " must be a number of megabytes from 100, such as 4000.");
        }
        return Integer.parseInt(chosen);
    }

    private static boolean isReady(URI address) {
        try {
            HttpURLConnection probe = (HttpURLConnection)
                    address.resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            probe.setConnectTimeout(PROBE_MILLIS);
            probe.setReadTimeout(PROBE_MILLIS);
            try {
                return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                probe.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
