package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.landledger.events.Service.ACTIVITY;
import static org.landledger.events.Service.FACTOR;
import static org.landledger.events.Service.REPORTING;
import static org.landledger.events.Service.SOIL_CARBON;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.cli.platform.Replica;
import org.landledger.events.Service;

/** Two replicas of each service but biomass-fire-service, whose handling of jobs is soil-carbon-service's. */
@ExtendWith(Platform.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It stops and freezes processes with signals.")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReplicasIT {
    private static final List<Service> DOUBLED = List.of(ACTIVITY, FACTOR, SOIL_CARBON, REPORTING);
    private static final String FACTORS = "factor,stratum,value,source\nsoc_ref,s0,50,synthetic\n";
    private static final Duration GRACE = Duration.ofMinutes(1);
    private static final int FIRST = 0;
    private static final int SECOND = 1;

    private final Platform platform;
    private final Map<Service, Replica> added = new EnumMap<>(Service.class);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    ReplicasIT(Platform platform) {
        this.platform = platform;
    }

    /** The second gateway forwards to the second owners, so that either half can serve alone. */
    @BeforeAll
    void startSecondReplicas() throws IOException {
        // How it stops must not depend on the requests of other classes.
        platform.kill(REPORTING);
        platform.revive();
        for (Service service : DOUBLED) {
            Map<String, String> owners = service != REPORTING
                    ? Map.of()
                    : Map.of(
                            "LANDLEDGER_ACTIVITY_URL",
                                    replica(ACTIVITY, SECOND).address().toString(),
                            "LANDLEDGER_FACTOR_URL",
                                    replica(FACTOR, SECOND).address().toString());
            added.put(service, platform.running().addReplica(service, owners));
        }
        added.values().forEach(replica -> replica.process().awaitReady());
    }

    @AfterAll
    void removeThem() {
        threads.shutdownNow();
        added.values().forEach(platform.running()::remove);
    }

    @Test
    void ofEditsToOneRowFromOneRevisionThroughTwoReplicasOneWins() throws Exception {
        Ledger ledger = Ledger.of(platform, Country.of("replicas-contested", 1));
        String base = "\"" + ledger.head() + "\"";

        List<Callable<Integer>> edits = IntStream.range(0, 4)
                .<Callable<Integer>>mapToObj(i -> () -> client(ACTIVITY, i % 2, ledger)
                        .request()
                        .header("If-Match", base)
                        .contentType(ContentType.JSON)
                        .body(Map.of("upsert", List.of(Country.ploughing("s0", 501 + i))))
                        .patch("/tables/transitions/rows")
                        .statusCode())
                .toList();

        assertThat(threads.invokeAll(edits)).extracting(Future::get).containsExactlyInAnyOrder(200, 409, 409, 409);
    }

    @Test
    void aTokenAndItsRevocationHoldAtEveryReplica() {
        Ledger ledger = Ledger.of(platform, Country.of("replicas-rights", 1));
        String token = ledger.admit("replicas-reader", "Statistics", "reviewer");
        List<ReplicaClient> readers = platform.running().replicas(REPORTING).stream()
                .map(replica -> new ReplicaClient(replica, token, ledger.name()))
                .toList();
        for (ReplicaClient reader : readers) {
            Ledger.patiently().until(() -> reader.request().get("/runs").statusCode() == 200);
        }

        Tokens.revoke(platform, "replicas-reader");

        for (ReplicaClient reader : readers) {
            Ledger.patiently().until(() -> reader.request().get("/runs").statusCode() == 401);
        }
    }

    @Test
    void aFrozenReplicaLosesItsLocksAndItsUnansweredEditIsMadeOnceWhenSentAgain() throws Exception {
        Country country = Country.of("replicas-frozen", 2);
        Ledger ledger = Ledger.of(platform, country);
        int head = ledger.head();
        ReplicaClient frozen = client(ACTIVITY, SECOND, ledger);
        Future<Response> unanswered;
        try {
            try (HeldLog log = new HeldLog(platform.database(ACTIVITY))) {
                unanswered = threads.submit(() -> frozen.plough("s0", 200));
                log.awaitWriter();
                signal("STOP", frozen.replica());
            }

            int other = Ledger.revision(client(ACTIVITY, FIRST, ledger).plough("s1", 300));

            assertThat(other).isEqualTo(head + 1);
            ledger.assertFiguresOf(country.withPloughing("s1", 300), ledger.awaitRun(other));
        } finally {
            signal("CONT", frozen.replica());
        }
        assertThat(unanswered.get().statusCode()).isEqualTo(503);
        assertThat(Ledger.revision(frozen.plough("s0", 200))).isEqualTo(head + 2);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aRollingRestartFinishesOpenRequestsAndLosesNoEditAndNoEvent() throws Exception {
        Country country = Country.of("replicas-rolled", 3).with("factors.csv", FACTORS);
        Ledger ledger = Ledger.of(platform, country);
        int head = ledger.head();
        cutAStreamByRevokingItsToken(ledger);
        Stream<String> stream = client(REPORTING, FIRST, ledger).events(Optional.empty());
        Future<List<String>> beforeTheStop = threads.submit(stream::toList);
        AtomicBoolean isRolling = new AtomicBoolean(true);
        AtomicInteger edits = new AtomicInteger();

        ledger.awaitRun(stopDuringAnEdit(client(ACTIVITY, FIRST, ledger)));
        Future<?> editor = threads.submit(() -> editWhile(isRolling, client(REPORTING, SECOND, ledger), edits));
        for (Service service : List.of(FACTOR, SOIL_CARBON, REPORTING)) {
            stop(replica(service, FIRST));
            int before = edits.get();
            Ledger.patiently().until(() -> editor.isDone() || edits.get() > before + 1);
        }
        platform.revive();
        isRolling.set(false);
        editor.get();
        added.values().forEach(ReplicasIT::stop);
        added.values().forEach(platform.running()::remove);

        int last = head + 1 + edits.get();
        assertThat(ledger.head()).isEqualTo(last);
        ledger.assertFiguresOf(
                country.withPloughing("s0", 200).withPloughing("s1", 100 + edits.get()), ledger.awaitRun(last));
        List<String> seen = beforeTheStop.get();
        Optional<String> lastId = seen.stream()
                .filter(line -> line.startsWith("id:"))
                .map(line -> line.substring(3))
                .reduce((a, b) -> b);
        try (Stream<String> resumed = client(REPORTING, FIRST, ledger).events(lastId)) {
            assertThat(completed(Stream.concat(seen.stream(), resumed))
                            .distinct()
                            .limit(last - head)
                            .toList())
                    .containsExactlyElementsOf(
                            IntStream.rangeClosed(head + 1, last).boxed().toList());
        }
    }

    /** A stop must not wait for an answer that was cut short. */
    private void cutAStreamByRevokingItsToken(Ledger ledger) throws IOException, InterruptedException {
        String token = ledger.admit("replicas-revoked", "Statistics", "reviewer");
        ReplicaClient reader = new ReplicaClient(replica(REPORTING, FIRST), token, ledger.name());
        Ledger.patiently().until(() -> reader.request().get("/runs").statusCode() == 200);
        try (Stream<String> events = reader.events(Optional.empty())) {
            Tokens.revoke(platform, "replicas-revoked");
            assertThatThrownBy(events::toList).isInstanceOf(UncheckedIOException.class);
        }
    }

    /** The edit is held up until the replica has begun to stop, and must still be answered. */
    private int stopDuringAnEdit(ReplicaClient client) throws Exception {
        Future<Response> edit;
        Future<?> stopped;
        try (HeldLog log = new HeldLog(platform.database(ACTIVITY))) {
            edit = threads.submit(() -> client.plough("s0", 200));
            log.awaitWriter();
            stopped = threads.submit(() -> stop(client.replica()));
            String probe = client.replica().address() + "/q/health/ready";
            Ledger.patiently().until(() -> RestAssured.get(probe).statusCode() == 503);
        }
        int revision = Ledger.revision(edit.get());
        stopped.get();
        return revision;
    }

    /** Each edit waits for its result, and no request may fail. */
    private static void editWhile(AtomicBoolean goesOn, ReplicaClient client, AtomicInteger edits) {
        while (goesOn.get()) {
            int revision = Ledger.revision(client.plough("s1", 101 + edits.get()));
            Ledger.patiently()
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> Ledger.json(client.request().get("/results?limit=1"))
                                    .getInt("run.revision")
                            == revision);
            edits.incrementAndGet();
        }
    }

    /** The revisions whose runs a stream reports as complete. */
    private static Stream<Integer> completed(Stream<String> lines) {
        Pattern revision = Pattern.compile("\"revision\":(\\d+)");
        return lines.filter(line -> line.contains("\"state\":\"complete\""))
                .map(line -> Integer.valueOf(revision.matcher(line)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1)));
    }

    private static void stop(Replica replica) {
        replica.process().stop(GRACE);
        assertThat(replica.process().hasEndedInOrder()).isTrue();
        assertThat(Platform.DATA.resolve("logs").resolve(replica.process().name() + ".log"))
                .content()
                .doesNotContain("Timed out waiting for graceful shutdown");
    }

    private static void signal(String name, Replica replica) throws IOException, InterruptedException {
        String command = "kill -" + name + " " + replica.process().pid();
        assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
    }

    private Replica replica(Service service, int which) {
        return platform.running().replicas(service).get(which);
    }

    private ReplicaClient client(Service service, int which, Ledger ledger) {
        return new ReplicaClient(replica(service, which), platform.adminToken(), ledger.name());
    }
}
