package org.landledger.methods.amount;

import java.util.LinkedHashMap;
import java.util.Map;

/** The latest pieces of work that several models have in common. Several threads may use it. */
public final class Memo {
    private static final int KEPT = 32;

    private final Map<Work<?>, Object> done = new LinkedHashMap<>(KEPT, 1, true);

    /** Pieces of work that are equal have the same result. */
    public interface Work<T> {
        T result();
    }

    @SuppressWarnings("unchecked") // Each value is the result of its key.
    public synchronized <T> T of(Work<T> work) {
        T result = (T) done.computeIfAbsent(work, Work::result);
        if (done.size() > KEPT) {
            done.remove(done.keySet().iterator().next());
        }
        return result;
    }
}
