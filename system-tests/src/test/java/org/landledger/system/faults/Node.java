package org.landledger.system.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Polling;

/** A process that the rig started. Only it and its descendants are ever signalled. */
final class Node {
    private final Child child;
    private volatile boolean shouldBeRunning;

    Node(Child child) {
        this.child = child;
    }

    String name() {
        return child.name();
    }

    /** Whether it was serving, and has ended without being told to. */
    boolean hasCrashed() {
        return shouldBeRunning && !child.isAlive();
    }

    void kill() {
        shouldBeRunning = false;
        child.kill();
    }

    /** Asks for an orderly shutdown, and kills after 30 seconds, as Kubernetes does. */
    void stop(String signal) throws IOException {
        shouldBeRunning = false;
        signal(signal, process().stream());
        Polling.until(() -> !child.isAlive(), Duration.ofSeconds(30));
        child.kill();
    }

    /** The parent goes first, so that PostgreSQL forks no backend that is missed. */
    void pause() throws IOException {
        signal("STOP", process().stream());
        signal("STOP", process().stream().flatMap(ProcessHandle::descendants));
    }

    void resume() throws IOException {
        signal("CONT", process().stream().flatMap(parent -> Stream.concat(parent.descendants(), Stream.of(parent))));
    }

    void start() {
        try {
            child.revive();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A service that starts while its database is away exits, so this starts it again, as any supervisor would. */
    void awaitReady() {
        child.awaitReady(this::start);
        shouldBeRunning = true;
    }

    private Optional<ProcessHandle> process() {
        return child.isAlive() ? ProcessHandle.of(child.pid()) : Optional.empty();
    }

    /** Java can send only TERM and KILL. The shell's own kill needs no package. */
    private static void signal(String signal, Stream<ProcessHandle> processes) throws IOException {
        String pids = processes.map(process -> " " + process.pid()).collect(Collectors.joining());
        if (!pids.isEmpty()) {
            new ProcessBuilder("sh", "-c", "kill -s " + signal + pids)
                    .start()
                    .onExit()
                    .join();
        }
    }
}
