package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.landledger.cli.process.Polling;

/** Clients work on inventories of their own while the faults of a schedule strike. Then all is checked. */
final class Trial {
    /** Longer than the 80 seconds that a lost job may wait to be sent again. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    /** Each burst is followed by this many writes, so that the next one meets clients that are being served. */
    private static final int WRITES_BETWEEN_BURSTS = 8;

    private final Rig rig;
    private final long seed;
    private final World world;
    private final History history = new History();
    private final Inspector inspector;
    private final String member;
    private final List<Fault> struck = new ArrayList<>();
    private final List<Duration> recoveries = new ArrayList<>();
    private int repeatedRecords;

    /** Makes the inventories, and waits for their first results. */
    Trial(Rig rig, String name, long seed) throws IOException {
        this.rig = rig;
        this.seed = seed;
        this.world = new World(name);
        Api operator = new Api(rig.address(), rig.adminToken());
        inspector = new Inspector(world, history, operator);
        world.create(operator);
        member = world.admitMember(operator);
        Api admitted = new Api(rig.address(), member);
        Polling.until(
                () -> world.inventories().stream()
                        .allMatch(one -> admitted.get(one + "/results").isSuccess()),
                PATIENCE);
        assertThat(awaitNone(inspector::arrears, PATIENCE))
                .as("arrears before any fault")
                .isEmpty();
    }

    void work(Schedule schedule) throws IOException, InterruptedException, ExecutionException {
        Nemesis nemesis = new Nemesis(rig, seed);
        try (Clients unused = new Clients(world, history, rig.address(), rig.adminToken(), member, seed)) {
            awaitWrites();
            for (List<Fault> burst : schedule.bursts()) {
                burst.forEach(fault -> say(fault.toString()));
                nemesis.strike(burst);
                struck.addAll(burst);
                Instant ended = Instant.now();
                rig.awaitReady().forEach(name -> history.violated(Violation.Kind.CRASHED, "%s, in %s", name, burst));
                if (!awaitWrites() || !awaitNewResults(burst)) {
                    break;
                }
                recoveries.add(Duration.between(ended, Instant.now()));
                say("recovered in %d s; %d writes, %d violations"
                        .formatted(
                                recoveries.get(recoveries.size() - 1).toSeconds(),
                                history.writes(),
                                history.violations.size()));
            }
        }
        repeatedRecords = nemesis.repeatedRecords();
    }

    /** Waits for the platform to catch up, and checks all that the clients were told. */
    Report judge(Duration patience) {
        List<String> arrears = new ArrayList<>(awaitNone(inspector::arrears, patience));
        arrears.addAll(awaitNone(inspector::audit, arrears.isEmpty() ? patience : Duration.ZERO));
        arrears.addAll(inspector.setAside());
        world.inventories().forEach(new Reader(history, inspector.api())::read);
        Checker checker = new Checker(world, history);
        world.books().forEach(book -> checker.checkWrites(book, inspector.stored(book)));
        checker.checkResults();
        for (String inventory : world.inventories()) {
            inspector.runs(inventory, "failed").forEach(run -> history.violated(Violation.Kind.FAILED_RUN, "%s", run));
        }
        List<Violation> violations = new ArrayList<>(history.violations);
        arrears.forEach(arrear -> violations.add(new Violation(Violation.Kind.NOT_CAUGHT_UP, arrear)));
        return new Report(
                struck,
                history.writes(),
                history.turnedAway.get(),
                history.sightings.size(),
                repeatedRecords,
                recoveries,
                violations);
    }

    private boolean awaitWrites() {
        int wanted = history.writes() + WRITES_BETWEEN_BURSTS;
        boolean came = Polling.until(() -> history.writes() >= wanted, PATIENCE);
        if (!came) {
            history.violated(Violation.Kind.NOT_CAUGHT_UP, "writes were not taken for %s", PATIENCE);
        }
        return came;
    }

    /** Waits until a client has seen results of an inventory as it is now, or later. */
    private boolean awaitNewResults(List<Fault> burst) {
        Map<String, Integer> heads = world.inventories().stream().collect(Collectors.toMap(one -> one, history::head));
        boolean came = Polling.until(
                () -> history.sightings.stream().anyMatch(seen -> seen.revision() >= heads.get(seen.inventory())),
                PATIENCE);
        if (!came) {
            history.violated(Violation.Kind.NOT_CAUGHT_UP, "no new result came for %s after %s", PATIENCE, burst);
        }
        return came;
    }

    private static List<String> awaitNone(Supplier<List<String>> arrears, Duration patience) {
        Instant deadline = Instant.now().plus(patience);
        List<String> left = arrears.get();
        while (!left.isEmpty() && Instant.now().isBefore(deadline)) {
            Polling.pause(Duration.ofMillis(300));
            left = arrears.get();
        }
        return left;
    }

    /** With the time of day, by which the services' logs can be read beside it. */
    private void say(String news) {
        System.out.printf("%tT %s: %s%n", System.currentTimeMillis(), world.name(), news);
    }
}
