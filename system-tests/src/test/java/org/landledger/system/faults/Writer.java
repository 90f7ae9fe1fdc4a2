package org.landledger.system.faults;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.landledger.cli.process.Polling;

/** A client that edits rows, and sends each edit again under its key until it is answered. */
final class Writer {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final World world;
    private final History history;
    private final Api api;
    private final List<String> books;
    private final AtomicInteger serial;
    private final Random random;
    private int steps;

    /** @param serial numbers the writes of all clients */
    Writer(World world, History history, Api api, List<String> books, AtomicInteger serial, Random random) {
        this.world = world;
        this.history = history;
        this.api = api;
        this.books = books;
        this.serial = serial;
        this.random = random;
    }

    void step() {
        String book = books.get(random.nextInt(books.size()));
        Write.Table table =
                world.tables(book).get(random.nextInt(world.tables(book).size()));
        List<String> key =
                World.keys(table).get(random.nextInt(World.keys(table).size()));
        Write write = next(book, table, key);
        send(write);
        if (steps++ % 5 == 0) {
            // A duplicate that comes late, when applying it would undo a newer edit.
            send(next(book, table, key));
            send(write);
        }
    }

    private Write next(String book, Write.Table table, List<String> key) {
        int number = serial.incrementAndGet();
        return new Write(world.name() + "-write-" + number, book, table, key, World.value(number));
    }

    private void send(Write write) {
        String path = write.book() + write.table().rows + "?reason=" + write.id();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            Api.Reply reply = api.send("PATCH", path, write.id(), Map.of("upsert", List.of(write.row())));
            if (history.accepts("PATCH " + path, reply)) {
                history.acknowledgements.add(new History.Acknowledgement(
                        write, reply.json().get("revision").asInt()));
                return;
            } else if (!reply.isPassing() && reply.status() < 500) {
                return;
            }
            Polling.pause(Duration.ofMillis(300));
        }
        history.violated(Violation.Kind.NOT_CAUGHT_UP, "%s was not answered in %s", write.id(), PATIENCE);
    }
}
