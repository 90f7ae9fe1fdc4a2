package org.landledger.system.faults;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.landledger.cli.files.Disk;
import org.landledger.cli.process.Polling;
import org.landledger.events.Service;

/** Does faults to a rig and undoes them. It restarts processes and makes topics and databases, and mends nothing else. */
final class Nemesis {
    private final Rig rig;
    private final Repeater repeater;

    Nemesis(Rig rig, long seed) throws IOException {
        this.rig = rig;
        this.repeater = new Repeater(rig.kafka(), rig.prefix(), new Random(seed));
    }

    int repeatedRecords() {
        return repeater.repeated();
    }

    /** Returns when all of the faults have ended. What they stopped may still be starting. */
    void strike(List<Fault> burst) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Callable<Fault>> faults = burst.stream()
                    .<Callable<Fault>>map(fault -> () -> strike(fault))
                    .toList();
            for (Future<Fault> ended : threads.invokeAll(faults)) {
                ended.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private Fault strike(Fault fault) throws IOException {
        Polling.pause(fault.delay());
        switch (fault.kind()) {
            case KILL_SERVICE, KILL_KAFKA, KILL_POSTGRES -> down(fault, Node::kill);
            case RESTART_SERVICE, RESTART_KAFKA -> down(fault, node -> node.stop("TERM"));
            // Its fast shutdown. After TERM it would wait for its clients to leave.
            case RESTART_POSTGRES -> down(fault, node -> node.stop("INT"));
            case PAUSE_SERVICE, PAUSE_KAFKA, PAUSE_POSTGRES -> pause(fault);
            case CUT_CONNECTIONS -> breakLink(fault, Link.State.CUT);
            case STALL_CONNECTIONS -> breakLink(fault, Link.State.STALLED);
            case LOSE_ANSWERS -> breakLink(fault, Link.State.LOSING_ANSWERS);
            case WIPE_KAFKA -> wipeKafka(fault);
            case WIPE_CALCULATOR -> wipeCalculator(fault);
            case EMPTY_CACHE ->
                despiteOtherFaults(() -> rig.execute(Service.named(fault.target()), "truncate block cascade"));
            case REPEAT_MESSAGES -> despiteOtherFaults(repeater::repeat);
        }
        return fault;
    }

    private void down(Fault fault, Ending ending) throws IOException {
        Node node = rig.node(fault.target());
        ending.end(node);
        Polling.pause(fault.length());
        node.start();
        if (fault.target().equals(Rig.POSTGRES)) {
            // Other faults may be waiting for it, and it refuses to start until its old backends have gone.
            node.awaitReady();
        }
    }

    private void pause(Fault fault) throws IOException {
        Node node = rig.node(fault.target());
        node.pause();
        Polling.pause(fault.length());
        node.resume();
    }

    private void breakLink(Fault fault, Link.State state) {
        rig.link(fault.target()).set(state);
        Polling.pause(fault.length());
        rig.link(fault.target()).set(Link.State.SOUND);
    }

    private void wipeKafka(Fault fault) throws IOException {
        down(fault, node -> {
            node.kill();
            Disk.delete(rig.topicsFolder());
        });
        rig.node(Rig.KAFKA).awaitReady();
        despiteOtherFaults(rig::createTopics);
    }

    private void wipeCalculator(Fault fault) {
        Service calculator = Service.named(fault.target());
        rig.nodes(calculator).forEach(Node::kill);
        despiteOtherFaults(() -> rig.replaceDatabase(calculator));
        Polling.pause(fault.length());
        rig.nodes(calculator).forEach(Node::start);
    }

    /** For a fault that needs a server which another may have taken away. */
    private static void despiteOtherFaults(Step step) {
        await().atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .pollInSameThread()
                .dontCatchUncaughtExceptions()
                .ignoreExceptions()
                .untilAsserted(step::take);
    }

    private interface Ending {
        void end(Node node) throws IOException;
    }

    private interface Step {
        void take() throws Exception;
    }
}
