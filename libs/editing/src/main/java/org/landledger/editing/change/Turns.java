package org.landledger.editing.change;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.landledger.platform.database.Claims;

/**
 * Lets the changes to one ledger take turns, so that none is checked against a head that is about to move, and a slow
 * one is not overtaken for ever. Only the first in this replica's queue waits in the database, as that holds a connection.
 */
final class Turns {
    private final Map<String, Queue> queues = new ConcurrentHashMap<>();

    private final Claims claims;

    Turns(Claims claims) {
        this.claims = claims;
    }

    private record Queue(ReentrantLock lock, int length) {}

    <T> T take(String name, Supplier<T> work) {
        ReentrantLock lock = queues.merge(
                        name,
                        new Queue(new ReentrantLock(true), 1),
                        (queue, unused) -> new Queue(queue.lock(), queue.length() + 1))
                .lock();
        lock.lock();
        try {
            // A second claim, on another connection, would wait for this thread's own first.
            return lock.getHoldCount() > 1 ? work.get() : claims.inTurn("ledger " + name, work);
        } finally {
            lock.unlock();
            queues.computeIfPresent(
                    name, (unused, queue) -> queue.length() == 1 ? null : new Queue(queue.lock(), queue.length() - 1));
        }
    }
}
