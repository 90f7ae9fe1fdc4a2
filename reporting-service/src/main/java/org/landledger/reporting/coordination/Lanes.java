package org.landledger.reporting.coordination;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Takes a step for several keys at once, but never twice at once for one key. Keys are served in the order of asking. */
final class Lanes<K> {
    private final Executor threads;
    private final Consumer<K> step;
    private final Set<K> wanted = new HashSet<>();
    private final Set<K> running = new HashSet<>();

    Lanes(Executor threads, Consumer<K> step) {
        this.threads = threads;
        this.step = step;
    }

    /** Sees to it that a step for the key begins after this call. One step serves all who asked before it began. */
    synchronized void ask(K key) {
        if (wanted.add(key) && !running.contains(key)) {
            threads.execute(() -> take(key));
        }
    }

    private void take(K key) {
        begin(key);
        try {
            step.accept(key);
        } finally {
            end(key);
        }
    }

    private synchronized void begin(K key) {
        wanted.remove(key);
        running.add(key);
    }

    private synchronized void end(K key) {
        running.remove(key);
        if (wanted.remove(key)) {
            ask(key);
        }
    }
}
