package org.landledger.system.faults;

import java.time.Duration;
import java.util.Locale;

/**
 * One thing that goes wrong.
 *
 * @param target a process, a link or a calculator; nothing for repeated messages
 * @param delay from the start of its burst
 * @param length how long the target stays down or broken
 */
record Fault(Kind kind, String target, Duration delay, Duration length) {
    /** Each has a weight: how often it comes in a long run, relative to the others. */
    enum Kind {
        KILL_SERVICE(3),
        RESTART_SERVICE(1),
        PAUSE_SERVICE(3),
        KILL_KAFKA(1),
        RESTART_KAFKA(1),
        PAUSE_KAFKA(1),
        WIPE_KAFKA(1),
        KILL_POSTGRES(1),
        RESTART_POSTGRES(1),
        PAUSE_POSTGRES(1),
        CUT_CONNECTIONS(3),
        STALL_CONNECTIONS(2),
        LOSE_ANSWERS(3),
        REPEAT_MESSAGES(2),
        WIPE_CALCULATOR(1),
        EMPTY_CACHE(1);

        final int weight;

        Kind(int weight) {
            this.weight = weight;
        }

        String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Two faults cannot hold one process or link at once. The name of a service begins those of its replicas. */
    boolean clashesWith(Fault other) {
        return holds(other) || other.holds(this);
    }

    private boolean holds(Fault other) {
        return target.equals(other.target) || other.target.matches(target + "-\\d+");
    }

    @Override
    public String toString() {
        return "%s [%s] at %d ms for %d ms".formatted(kind.words(), target, delay.toMillis(), length.toMillis());
    }
}
