package org.landledger.system.faults;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** All that the clients were told. They add to it at once. */
final class History {
    final Queue<Acknowledgement> acknowledgements = new ConcurrentLinkedQueue<>();
    final Set<Sighting> sightings = ConcurrentHashMap.newKeySet();
    final Set<Violation> violations = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Requests that got no answer, or were told to come again. */
    final AtomicInteger turnedAway = new AtomicInteger();

    /** A write that is sent again has several. */
    record Acknowledgement(Write write, int revision) {}

    /** Figures that a client was shown, with the revisions that they were said to be of. */
    record Sighting(String inventory, int revision, int setRevision, Form form, String figures) {}

    enum Form {
        /** The current results, as a line for each estimate with its unrounded value. */
        RESULTS,
        /** A run's {@code estimates-by-stratum.csv}. */
        FILE
    }

    /** The highest revision that has been acknowledged. */
    int head(String book) {
        return acknowledgements.stream()
                .filter(one -> one.write().book().equals(book))
                .mapToInt(Acknowledgement::revision)
                .max()
                .orElse(1);
    }

    /** Each write to a book, by the revision of its first acknowledgement. */
    NavigableMap<Integer, Write> writes(String book) {
        NavigableMap<Integer, Write> writes = new TreeMap<>();
        Set<Write> seen = new HashSet<>();
        acknowledgements.stream()
                .filter(one -> one.write().book().equals(book) && seen.add(one.write()))
                .forEach(one -> writes.putIfAbsent(one.revision(), one.write()));
        return writes;
    }

    int writes() {
        return (int)
                acknowledgements.stream().map(Acknowledgement::write).distinct().count();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    void violated(Violation.Kind kind, String format, Object... values) {
        violations.add(new Violation(kind, String.format(Locale.ROOT, format, values)));
    }

    /** Whether a request succeeded. Any other answer is counted, or noted as a violation. */
    boolean accepts(String request, Api.Reply reply) {
        if (reply.isPassing()) {
            turnedAway.incrementAndGet();
        } else if (!reply.isSuccess()) {
            violated(Violation.Kind.BAD_ANSWER, "%s: %s", request, reply);
        }
        return reply.isSuccess();
    }
}
