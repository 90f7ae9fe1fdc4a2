package org.landledger.jobs;

import io.opentelemetry.context.Context;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.landledger.events.Job;
import org.landledger.methods.calculation.Engine;

/**
 * Works the jobs that arrive together on several threads. Kafka learns that they were taken only when all have ended,
 * so those of a killed replica go to its successor.
 */
final class Crew<J extends Job> {
    private final Consumer<J> work;
    private final ExecutorService threads;
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final Map<J, Runnable> waiting = Collections.synchronizedMap(new LinkedHashMap<>());

    Crew(OptionalInt threads, Consumer<J> work) {
        this.work = work;
        this.threads =
                Executors.newFixedThreadPool(threads.orElse(Runtime.getRuntime().availableProcessors()));
    }

    /** A job of another engine is left for a calculator of that version, to which it will be sent again. */
    void take(J job) {
        if (job.engine().equals(Engine.VERSION) && !stopped.isDone()) {
            waiting.putIfAbsent(job, Context.current().wrap(() -> work.accept(job)));
        }
    }

    void workAll() {
        CompletableFuture<?>[] begun = waiting.values().stream()
                .map(task -> CompletableFuture.runAsync(task, threads))
                .toArray(CompletableFuture<?>[]::new);
        waiting.clear();
        CompletableFuture.anyOf(CompletableFuture.allOf(begun), stopped).join();
    }

    void stop() {
        threads.shutdownNow();
        stopped.complete(true);
    }
}
