package org.landledger.system.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch.Tier;
import org.landledger.cli.process.Polling;
import org.landledger.cli.process.ProcessIdentity;

/** A process that the rig started. No other can be signalled: it is found by the pid and time recorded at its start. */
final class Node {
    private final Child child;
    private final Path record;
    private volatile boolean shouldBeRunning;

    Node(Child child, DataFolder folder, Tier tier) {
        this.child = child;
        this.record = folder.path().resolve(Path.of("processes", tier.name().toLowerCase(Locale.ROOT), child.name()));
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

    private Optional<ProcessHandle> process() throws IOException {
        return ProcessIdentity.read(record).flatMap(ProcessIdentity::find);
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
