package org.landledger.reporting.coordination;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.landledger.events.Heartbeat;
import org.landledger.events.LogEntry;
import org.landledger.platform.messaging.Delivery;

/** Lets the coordinator and requests wait for the database to change. What this replica does wakes them at once. */
@Singleton
public final class Changes {
    /** What another replica does is seen by looking again. */
    private static final Duration LOOK_AGAIN_AFTER = Duration.ofMillis(500);

    private final Set<Runnable> waiting = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean hasNews = new AtomicBoolean();
    private volatile boolean isStopping;

    /** Looks until it sees enough or the time is up, and gives what it saw last. It holds no thread while it waits. */
    public <T> Uni<T> await(Supplier<T> look, Predicate<T> isEnough, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        Predicate<T> isLast = seen -> isEnough.test(seen) || System.nanoTime() - deadline >= 0;
        return Multi.createBy()
                .repeating()
                .uni(() -> Uni.createFrom()
                        .deferred(() -> lookOnce(look, isLast))
                        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool()))
                .whilst(Optional::isEmpty)
                .collect()
                .last()
                .map(Optional::orElseThrow);
    }

    /**
     * Like {@link #await}, for a caller who will ask again. A stopping replica answers at its second look, which neither
     * holds up the stop nor lets the caller spin.
     */
    public <T> Uni<T> poll(Supplier<T> look, Predicate<T> isEnough, Duration limit) {
        AtomicBoolean hasLooked = new AtomicBoolean();
        return await(look, seen -> isEnough.test(seen) || (hasLooked.getAndSet(true) && isStopping), limit);
    }

    public boolean isStopping() {
        return isStopping;
    }

    void stop(@Observes ShutdownDelayInitiatedEvent event) {
        isStopping = true;
        wake();
    }

    /** Completes at the next change, or when it is time to look again. Take it before looking, so as to miss nothing. */
    CompletableFuture<Void> next() {
        return next(LOOK_AGAIN_AFTER);
    }

    CompletableFuture<Void> next(Duration atLatest) {
        CompletableFuture<Void> change = new CompletableFuture<>();
        Runnable wakeUp = () -> change.complete(null);
        waiting.add(wakeUp);
        return change.completeOnTimeout(null, atLatest.toMillis(), TimeUnit.MILLISECONDS)
                .thenRun(() -> waiting.remove(wakeUp));
    }

    void appended(@Observes(during = TransactionPhase.AFTER_SUCCESS) LogEntry entry) {
        wake();
    }

    void delivered(@Observes Delivery delivery) {
        if (!(delivery.message() instanceof Heartbeat)) {
            hasNews.set(true);
        }
    }

    /** Waiting for the end of a burst lets several edits be calculated for the last of them only. */
    void burstEnded(@Observes Delivery.BurstEnded ended) {
        if (hasNews.getAndSet(false)) {
            wake();
        }
    }

    void wake() {
        List.copyOf(waiting).forEach(Runnable::run);
    }

    private <T> Uni<Optional<T>> lookOnce(Supplier<T> look, Predicate<T> isLast) {
        CompletableFuture<Void> change = next();
        T seen = look.get();
        return isLast.test(seen)
                ? Uni.createFrom().item(Optional.of(seen))
                : Uni.createFrom().completionStage(change).replaceWith(Optional.<T>empty());
    }
}
