package org.landledger.jobs;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.context.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    /** With several groups for each thread, all threads end at about the same time. */
    private static final int GROUPS_PER_THREAD = 3;

    private final Consumer<List<J>> work;
    private final int largestGroup;
    private final int threadCount;
    private final ExecutorService threads;
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final Map<J, Context> waiting = Collections.synchronizedMap(new LinkedHashMap<>());

    Crew(OptionalInt threads, Consumer<J> work) {
        this(threads, 1, group -> group.forEach(work));
    }

    /** When there are many more jobs than threads, a thread gets several at once, all of one trace. */
    Crew(OptionalInt threads, int largestGroup, Consumer<List<J>> work) {
        this.work = work;
        this.largestGroup = largestGroup;
        this.threadCount = threads.orElse(Runtime.getRuntime().availableProcessors());
        this.threads = Executors.newFixedThreadPool(threadCount);
    }

    /** A job of another engine is left for a calculator of that version, to which it will be sent again. */
    void take(J job) {
        if (job.engine().equals(Engine.VERSION) && !stopped.isDone()) {
            waiting.putIfAbsent(job, Context.current());
        }
    }

    void workAll() {
        CompletableFuture<?>[] begun = groups().stream()
                .map(group -> contextOf(group.get(0)).wrap(() -> work.accept(group)))
                .map(task -> CompletableFuture.runAsync(task, threads))
                .toArray(CompletableFuture<?>[]::new);
        waiting.clear();
        CompletableFuture.anyOf(CompletableFuture.allOf(begun), stopped).join();
    }

    private List<List<J>> groups() {
        int size = Math.min(largestGroup, waiting.size() / (threadCount * GROUPS_PER_THREAD));
        List<List<J>> groups = new ArrayList<>();
        List<J> group = new ArrayList<>();
        for (J job : waiting.keySet()) {
            if (group.isEmpty() || group.size() >= size || !traceOf(job).equals(traceOf(group.get(0)))) {
                group = new ArrayList<>();
                groups.add(group);
            }
            group.add(job);
        }
        return groups;
    }

    private String traceOf(J job) {
        return Span.fromContext(contextOf(job)).getSpanContext().getTraceId();
    }

    private Context contextOf(J job) {
        return Objects.requireNonNull(waiting.get(job));
    }

    void stop() {
        threads.shutdownNow();
        stopped.complete(true);
    }
}
