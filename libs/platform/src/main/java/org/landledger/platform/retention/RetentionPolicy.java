package org.landledger.platform.retention;

import java.util.Optional;
import java.util.function.Function;

/**
 * How long things are kept. A day is 24 hours.
 *
 * @param runDays for a run that nothing else keeps, from its opening
 * @param cacheDays for a calculator's outcome, from its last use
 * @param keyDays for an idempotency key, from its request
 * @param blockDays for a block that nothing names, from its last use
 * @param everyHours between scheduled clearings; 0 for none
 */
public record RetentionPolicy(int runDays, int cacheDays, int keyDays, int blockDays, int everyHours) {
    static final int MOST = 36_500;

    /** Reads the policy from variables, by name. Keys and blocks get at least a day, since writers rely on them. */
    static RetentionPolicy from(Function<String, Optional<String>> variables) {
        return new RetentionPolicy(
                read(variables, "LANDLEDGER_KEEP_RUNS_DAYS", 0, 30),
                read(variables, "LANDLEDGER_KEEP_CACHE_DAYS", 0, 30),
                read(variables, "LANDLEDGER_KEEP_KEYS_DAYS", 1, 7),
                read(variables, "LANDLEDGER_KEEP_BLOCKS_DAYS", 1, 1),
                read(variables, "LANDLEDGER_CLEAR_EVERY_HOURS", 0, 24));
    }

    RetentionPolicy keepingRunsAndCacheFor(int days) {
        return new RetentionPolicy(days, days, keyDays, blockDays, everyHours);
    }

    private static int read(Function<String, Optional<String>> variables, String name, int least, int usual) {
        String text = variables.apply(name).orElse(Integer.toString(usual));
        int number = text.matches("\\d{1,5}") ? Integer.parseInt(text) : -1;
        if (number < least || number > MOST) {
            throw new IllegalArgumentException(
                    "%s is '%s'. Give a whole number from %d to %d, or leave it unset for %d."
                            .formatted(name, text, least, MOST, usual));
        }
        return number;
    }
}
