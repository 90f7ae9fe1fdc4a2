package org.landledger.cli.process;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.landledger.cli.exit.CommandException;

/** One child process, which can be started again after it has ended. */
public final class Child {
    private static final Duration START_PATIENCE = Duration.ofMinutes(4);
    private static final int TAIL_BYTES = 32_768;
    private static final int TAIL_LINES = 12;

    private final Children children;
    private final Launch launch;
    private final BooleanSupplier isReady;
    private volatile Process process;

    private Child(Children children, Launch launch, BooleanSupplier isReady) throws IOException {
        this.children = children;
        this.launch = launch;
        this.isReady = isReady;
        this.process = children.start(launch);
    }

    /** Starts a server, and returns without waiting for it. */
    public static Child start(Children children, Launch launch, BooleanSupplier isReady) throws IOException {
        return new Child(children, launch, isReady);
    }

    /** Runs a program to its end, which must be a success. */
    public static void run(Children children, Launch launch) throws IOException {
        Child child = new Child(children, launch, () -> false);
        if (child.process.onExit().join().exitValue() != 0) {
            throw CommandException.failed(child.obituary());
        }
    }

    public String name() {
        return launch.name();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public void requireAlive() {
        if (!isAlive()) {
            throw CommandException.failed(obituary());
        }
    }

    public void awaitReady() {
        awaitReady(this::requireAlive);
    }

    /** Waits until the child serves, for as long as the check of what it depends on does not throw. */
    public void awaitReady(Runnable check) {
        BooleanSupplier serves = () -> {
            check.run();
            return isReady.getAsBoolean();
        };
        if (!Polling.until(serves, START_PATIENCE)) {
            throw CommandException.failed(
                    "%s was not ready after %d minutes.%s".formatted(name(), START_PATIENCE.toMinutes(), logTail()));
        }
    }

    /** Of the present process: each start has another. */
    public long pid() {
        return process.pid();
    }

    /** Ends the child at once, as a crash would. */
    public void kill() {
        stop(Duration.ZERO);
    }

    /** Asks the child to stop, and kills it if it has not after the grace. */
    public void stop(Duration grace) {
        Children.end(List.of(process.toHandle()), grace);
        process.onExit().join();
    }

    /** Starts the child again, on the same ports, unless it is running. */
    public void revive() throws IOException {
        if (!isAlive()) {
            process = children.start(launch);
        }
    }

    /** Whether the child has ended by its own orderly shutdown. */
    public boolean hasEndedInOrder() {
        // A JVM that a signal asks to stop ends with 128 plus the signal's number: 2 is SIGINT and 15 SIGTERM.
        return Polling.until(() -> !isAlive(), Duration.ofSeconds(1))
                && Set.of(0, 128 + 2, 128 + 15).contains(process.exitValue());
    }

    /** Sets the log aside if it has grown large. */
    public void rotateLog() {
        try {
            LogRotation.DEFAULT.apply(children.log(launch));
        } catch (IOException triedAgainLater) {
            // A log that was deleted, or cannot be copied, is no reason to stop the platform.
        }
    }

    private String obituary() {
        return "%s stopped with exit code %d.%s".formatted(name(), process.exitValue(), logTail());
    }

    private String logTail() {
        Path log = children.log(launch);
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(file.length(), TAIL_BYTES)];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            List<String> lines = new String(tail, StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                    .toList();
            return lines.stream()
                    .skip(Math.max(0, lines.size() - TAIL_LINES))
                    .collect(Collectors.joining("\n  ", " The end of " + log + ":\n  ", ""));
        } catch (IOException e) {
            return " Its log, " + log + ", cannot be read.";
        }
    }
}
