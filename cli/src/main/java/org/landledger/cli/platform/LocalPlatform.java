package org.landledger.cli.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.exit.Cleanup;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.installation.Jvms;
import org.landledger.cli.installation.ScratchFolders;
import org.landledger.cli.kafka.Cluster;
import org.landledger.cli.kafka.EmbeddedKafka;
import org.landledger.cli.postgres.Databases;
import org.landledger.cli.postgres.EmbeddedPostgres;
import org.landledger.cli.postgres.Login;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Children;
import org.landledger.cli.process.Launch.Tier;
import org.landledger.cli.process.Ports;
import org.landledger.events.Service;

/** PostgreSQL, Kafka and the five services on one data folder. Closing it, or Ctrl-C, stops them all. */
public final class LocalPlatform implements AutoCloseable {
    private static final Duration SERVICE_GRACE = Duration.ofSeconds(8);
    private static final Duration SERVER_GRACE = Duration.ofSeconds(30);
    private static final Duration RECORDING_GRACE = Duration.ofSeconds(90);

    private final Installation installation;
    private final DataFolder folder;
    private final boolean isScratch;
    private final Plan plan;
    private final Consumer<String> progress;
    private final Jvms jvms;
    private final List<Child> processes = new CopyOnWriteArrayList<>();
    private final List<Replica> replicas = new CopyOnWriteArrayList<>();
    private final Cleanup cleanup;
    private @Nullable ServiceLauncher launcher;
    private @Nullable Databases databases;
    private @Nullable Cluster kafka;
    private @Nullable EmbeddedKafka ownKafka;
    private @Nullable EmbeddedPostgres ownPostgres;
    private int addedReplicas;
    private volatile boolean hasStarted;

    private LocalPlatform(
            Installation installation, DataFolder folder, boolean isScratch, Plan plan, Consumer<String> progress) {
        this.installation = installation;
        this.folder = folder;
        this.isScratch = isScratch;
        this.plan = plan;
        this.progress = progress;
        this.jvms = new Jvms(installation, plan.recordsClassData());
        this.cleanup = Cleanup.of(this::stop);
    }

    /** Starts a platform whose data stay in the folder, and returns once it is ready. */
    public static LocalPlatform durable(Installation installation, Path data, Plan plan, Consumer<String> progress)
            throws IOException {
        plan.servers().requireReachable();
        return new LocalPlatform(installation, DataFolder.claim(data), false, plan, progress).started();
    }

    /** Starts a platform that leaves nothing behind, on disk or on existing servers, and returns once it is ready. */
    public static LocalPlatform scratch(Installation installation, Plan plan, Consumer<String> progress)
            throws IOException {
        plan.servers().requireReachable();
        DataFolder folder = ScratchFolders.create(Path.of(System.getProperty("java.io.tmpdir")));
        return new LocalPlatform(installation, folder, true, plan, progress).started();
    }

    /** The one public address. */
    public URI address() {
        return address(Service.REPORTING);
    }

    public URI address(Service service) {
        return replicas(service).get(0).address();
    }

    public String adminToken() throws IOException {
        return folder.adminToken();
    }

    public Child process(Service service) {
        return replicas(service).get(0).process();
    }

    /** The first is the one that the other services are told of. */
    public List<Replica> replicas(Service service) {
        return replicas.stream().filter(replica -> replica.service() == service).toList();
    }

    /**
     * Starts a further replica of a service, and returns without waiting for it.
     *
     * @param overrides variables that replace those which the first replica has
     */
    public synchronized Replica addReplica(Service service, Map<String, String> overrides) throws IOException {
        String name = service.id() + "." + ++addedReplicas;
        return adopt(requireNonNull(launcher)
                .startAnother(service, name, database(service), requireNonNull(kafka), overrides));
    }

    /** Stops a replica that was added, for good. */
    public synchronized void remove(Replica replica) {
        processes.remove(replica.process());
        replicas.remove(replica);
        replica.process().stop(SERVICE_GRACE);
    }

    /** The way into a service's own database. */
    public Login database(Service service) throws IOException {
        return requireNonNull(databases).ensure(Databases.name(folder.prefix(), service), folder.secret(service.id()));
    }

    public DataFolder folder() {
        return folder;
    }

    /** Every process, in the order of their start. */
    public List<Child> processes() {
        return List.copyOf(processes);
    }

    public Optional<EmbeddedKafka> ownKafka() {
        return Optional.ofNullable(ownKafka);
    }

    public Optional<EmbeddedPostgres> ownPostgres() {
        return Optional.ofNullable(ownPostgres);
    }

    /** Throws, with the end of its log, if any process has stopped. */
    public void requireAlive() {
        processes.forEach(Child::requireAlive);
    }

    /** Starts again whatever has stopped, on the same ports and data, and returns once all are ready. */
    public void revive() throws IOException {
        for (Child process : processes) {
            process.revive();
            if (ownPostgres != null && process.equals(ownPostgres.process())) {
                process.awaitReady();
            }
        }
        awaitReady();
    }

    @Override
    public void close() {
        cleanup.close();
    }

    private LocalPlatform started() throws IOException {
        try {
            recover();
            start();
            hasStarted = true;
            return this;
        } catch (IOException | RuntimeException failure) {
            try (LocalPlatform unused = this) {
                throw failure;
            }
        }
    }

    private void recover() throws IOException {
        int leftovers = folder.children().endLeftovers(SERVICE_GRACE);
        if (isScratch) {
            for (DataFolder abandoned : ScratchFolders.abandonedBeside(folder)) {
                leftovers += abandoned.children().endLeftovers(SERVICE_GRACE);
                discard(abandoned);
            }
        }
        if (leftovers > 0) {
            progress.accept("Ended " + leftovers + " processes that a killed landledger had left running");
        }
    }

    /** The services need their databases at once, but Kafka only later, so it starts alongside everything else. */
    private void start() throws IOException {
        Ports ports = new Ports();
        launcher = new ServiceLauncher(installation, folder, jvms, plan, ports);
        Cluster cluster = kafka(ports);
        kafka = cluster;
        databases = new Databases(postgres(ports));
        progress.accept("Starting the five services");
        for (Service service : Service.values()) {
            adopt(launcher.startFirst(service, database(service), cluster));
        }
        awaitReady();
        folder.announce(address());
    }

    private Replica adopt(Replica replica) {
        replicas.add(replica);
        processes.add(replica.process());
        return replica;
    }

    private void awaitReady() throws IOException {
        ownKafka().ifPresent(broker -> broker.process().awaitReady(this::requireAlive));
        requireNonNull(kafka).createTopics(folder.prefix());
        processes.forEach(process -> process.awaitReady(this::requireAlive));
    }

    private Cluster kafka(Ports ports) throws IOException {
        if (plan.servers().kafka().isPresent()) {
            // Before any service can have the cluster make a topic by itself, with the wrong number of partitions.
            plan.servers().kafka().get().createTopics(folder.prefix());
            return plan.servers().kafka().get();
        }
        progress.accept("Starting Kafka");
        ownKafka = EmbeddedKafka.start(installation, folder, jvms, ports);
        processes.add(ownKafka.process());
        return ownKafka.cluster();
    }

    private Login postgres(Ports ports) throws IOException {
        if (plan.servers().postgres().isPresent()) {
            return plan.servers().postgres().get();
        }
        progress.accept("Starting PostgreSQL");
        ownPostgres = EmbeddedPostgres.start(installation, folder, ports.next());
        processes.add(ownPostgres.process());
        return ownPostgres.admin();
    }

    private void stop() {
        boolean isCutShort = !hasStarted || (isScratch && Cleanup.isJvmEnding());
        boolean records = jvms.isRecording() && !isCutShort;
        progress.accept(records ? "Stopping, and saving class data so that later starts are quicker" : "Stopping");
        Children children = folder.children();
        children.refuseMore();
        try (folder) {
            boolean hasWorkToKeep = hasStarted && !isScratch;
            children.end(Tier.SERVICE, records ? RECORDING_GRACE : hasWorkToKeep ? SERVICE_GRACE : Duration.ZERO);
            if (isScratch && !records) {
                ownKafka().ifPresent(broker -> broker.process().kill());
            }
            children.end(Tier.SERVER, SERVER_GRACE);
            folder.withdraw();
            for (Child process : processes) {
                jvms.finishRecording(process, records);
            }
            if (isScratch) {
                discard(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void discard(DataFolder scratch) throws IOException {
        try (scratch) {
            plan.servers().remove(scratch.prefix());
            Disk.delete(scratch.path());
        }
    }
}
