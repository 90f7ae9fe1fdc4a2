package org.landledger.cli.platform;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.landledger.cli.exit.Cleanup;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Polling;

/** Keeps a platform running: a process that stops is started again, unless it keeps stopping. */
public final class Supervisor {
    private static final Duration WATCH_INTERVAL = Duration.ofMillis(500);
    private static final Duration MEMORY = Duration.ofMinutes(5);
    private static final int MOST_RESTARTS = 5;

    private final LocalPlatform platform;
    private final Consumer<String> news;
    private final Map<String, List<Instant>> stops = new HashMap<>();

    public Supervisor(LocalPlatform platform, Consumer<String> news) {
        this.platform = platform;
        this.news = news;
    }

    /** Returns when the JVM is ending, and throws when it gives up on a process. */
    public void watch() throws IOException {
        while (true) {
            List<Child> stopped = stopped();
            // Ctrl-C reaches the children and this JVM at once. The pause tells that from a crash.
            Polling.pause(WATCH_INTERVAL);
            if (Cleanup.isJvmEnding()) {
                return;
            }
            if (!stopped.isEmpty()) {
                restart();
            }
            platform.processes().forEach(Child::rotateLog);
        }
    }

    private List<Child> stopped() {
        return platform.processes().stream()
                .filter(process -> !process.isAlive())
                .toList();
    }

    private void restart() throws IOException {
        stopped().forEach(this::count);
        try {
            platform.revive();
            news.accept("All is running again");
        } catch (CommandException failure) {
            // A process that stopped during the restart is counted in the next round.
            if (stopped().isEmpty()) {
                throw failure;
            }
        }
    }

    private void count(Child process) {
        Instant now = Instant.now();
        List<Instant> recent = stops.computeIfAbsent(process.name(), name -> new ArrayList<>());
        recent.removeIf(time -> time.isBefore(now.minus(MEMORY)));
        if (recent.size() >= MOST_RESTARTS) {
            process.requireAlive();
        }
        recent.add(now);
        news.accept(process.name() + " stopped; starting it again");
    }
}
