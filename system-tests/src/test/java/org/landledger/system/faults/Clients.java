package org.landledger.system.faults;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.landledger.cli.process.Polling;

/** Four writers and two readers at work, half of them as the operator and half as a member. */
final class Clients implements AutoCloseable {
    private static final int LONGEST_THOUGHT_MILLIS = 1200;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CompletableFuture<Void>> working = new ArrayList<>();
    private volatile boolean isClosed;

    Clients(World world, History history, URI address, String operator, String member, long seed) {
        Random seeds = new Random(seed);
        AtomicInteger serial = new AtomicInteger();
        for (String token : List.of(operator, member)) {
            List<String> books = token.equals(operator) ? world.books() : world.inventories();
            for (int i = 0; i < 2; i++) {
                Random random = new Random(seeds.nextLong());
                start(new Writer(world, history, new Api(address, token), books, serial, random)::step, random);
            }
            Reader reader = new Reader(history, new Api(address, token));
            start(() -> world.inventories().forEach(reader::read), new Random(seeds.nextLong()));
        }
    }

    private void start(Runnable step, Random random) {
        working.add(CompletableFuture.runAsync(
                () -> {
                    while (!isClosed) {
                        step.run();
                        Polling.pause(Duration.ofMillis(random.nextInt(LONGEST_THOUGHT_MILLIS)));
                    }
                },
                threads));
    }

    /** Waits until each write under way has its answer, so that none is left in doubt. */
    @Override
    public void close() {
        isClosed = true;
        threads.shutdown();
        working.forEach(CompletableFuture::join);
    }
}
