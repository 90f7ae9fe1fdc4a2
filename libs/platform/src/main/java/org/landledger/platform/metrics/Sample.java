package org.landledger.platform.metrics;

import io.micrometer.core.instrument.Gauge;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A recent answer from PostgreSQL or Kafka, for callers who must not hang when these do. */
public final class Sample<T> {
    private static final Logger LOG = Logger.getLogger(Sample.class);

    /** Prometheus gives a scrape 10 seconds, and one may take three samples. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Long enough for the gauges of one scrape to share a look. */
    private static final Duration FRESH = Duration.ofSeconds(1);

    private static final Duration ABANDON_AFTER = Duration.ofMinutes(1);

    private final Callable<T> look;
    private final Duration patience;
    private @Nullable FutureTask<T> latest;
    private long begun;
    private volatile long ended;

    public Sample(Callable<T> look) {
        this(look, PATIENCE);
    }

    public Sample(Callable<T> look, Duration patience) {
        this.look = look;
        this.patience = patience;
    }

    /** Empty if the look fails or is slow. */
    public synchronized Optional<T> get() {
        FutureTask<T> task = latest;
        if (task == null || (task.isDone() ? isOlder(ended, FRESH) : isOlder(begun, ABANDON_AFTER))) {
            task = begin();
        }
        try {
            return Optional.of(task.get(begun + patience.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS));
        } catch (ExecutionException | TimeoutException e) {
            LOG.debug("No sample", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** A gauge of one part. It reads NaN while there is no answer, since an old value would pass for good news. */
    public Gauge.Builder<Supplier<Number>> gauge(String name, ToDoubleFunction<T> part) {
        return Gauge.builder(name, () -> get().map(part::applyAsDouble).orElse(Double.NaN));
    }

    private FutureTask<T> begin() {
        FutureTask<T> task = new FutureTask<>(() -> {
            try {
                return look.call();
            } finally {
                ended = System.nanoTime();
            }
        });
        latest = task;
        begun = System.nanoTime();
        Thread thread = new Thread(task, "sample");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static boolean isOlder(long nanoTime, Duration age) {
        return System.nanoTime() - nanoTime > age.toNanos();
    }
}
