package org.landledger.platform.retention;

/**
 * How much a clearing has removed from one service.
 *
 * @param jobs remembered outcomes, in reporting-service or in a calculator
 * @param keys idempotency keys
 * @param bytes of the blocks
 */
public record Cleared(long runs, long jobs, long keys, long blocks, long bytes) {
    static final Cleared NOTHING = new Cleared(0, 0, 0, 0, 0);

    public static Cleared ofRunsAndJobs(long runs, long jobs) {
        return new Cleared(runs, jobs, 0, 0, 0);
    }

    Cleared plus(Cleared other) {
        return new Cleared(
                runs + other.runs, jobs + other.jobs, keys + other.keys, blocks + other.blocks, bytes + other.bytes);
    }
}
