package org.landledger.system.faults;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.landledger.reports.OutputFile;
import org.landledger.system.Country;

/** Holds what the clients were told against what is stored in the end, and against {@code calc}. */
record Checker(World world, History history) {
    /**
     * A book as the platform has it.
     *
     * @param reasons of each revision after the first
     * @param tables the lines of each at the head
     */
    record Stored(Map<Integer, String> reasons, Map<Write.Table, List<String>> tables) {}

    static String line(int year, String category, String source, String quantity, double value) {
        // Adding zero drops the sign of a negative zero, which JSON readers need not keep.
        return year + "," + category + "," + source + "," + quantity + "," + (value + 0.0) + "\n";
    }

    void checkWrites(String book, Stored stored) {
        Map<String, Set<Integer>> answered = new TreeMap<>();
        history.acknowledgements.stream()
                .filter(one -> one.write().book().equals(book))
                .forEach(one -> answered.computeIfAbsent(one.write().id(), id -> new HashSet<>())
                        .add(one.revision()));
        Map<String, Set<Integer>> made = stored.reasons().keySet().stream()
                .collect(Collectors.groupingBy(stored.reasons()::get, Collectors.toSet()));
        answered.forEach((id, told) -> {
            Set<Integer> kept = made.getOrDefault(id, Set.of());
            if (kept.size() > 1 || told.size() > 1) {
                history.violated(
                        Violation.Kind.DOUBLED, "%s was answered with %s, and made %s of %s", id, told, kept, book);
            } else if (!kept.equals(told)) {
                history.violated(
                        Violation.Kind.LOST, "%s was answered with %s, but made %s of %s", id, told, kept, book);
            }
        });
        made.forEach((id, kept) -> {
            if (!answered.containsKey(id)) {
                history.violated(Violation.Kind.UNACCOUNTED, "'%s' made %s of %s, unacknowledged", id, kept, book);
            }
        });
        stored.tables().forEach((table, lines) -> {
            List<String> expected = World.lines(table, history.writes(book).values());
            if (!lines.stream().sorted().toList().equals(expected)) {
                history.violated(Violation.Kind.UNACCOUNTED, "%s of %s is %s, not %s", table, book, lines, expected);
            }
        });
    }

    void checkResults() {
        Map<String, NavigableMap<Integer, Write>> writes =
                world.books().stream().collect(Collectors.toMap(book -> book, history::writes));
        for (History.Sighting seen : history.sightings) {
            List<Write> applied = new ArrayList<>(
                    writes.get(seen.inventory()).headMap(seen.revision(), true).values());
            applied.addAll(
                    writes.get(world.set()).headMap(seen.setRevision(), true).values());
            boolean isOfRealRevisions = seen.revision() <= history.head(seen.inventory())
                    && seen.setRevision() <= history.head(world.set());
            if (!isOfRealRevisions
                    || !seen.figures().equals(calculated(world.files(seen.inventory(), applied), seen.form()))) {
                history.violated(
                        Violation.Kind.WRONG_RESULT,
                        "%s of %s at revision %d with set revision %d is not that of calc",
                        seen.form(),
                        seen.inventory(),
                        seen.revision(),
                        seen.setRevision());
            }
        }
    }

    static String calculated(Country country, History.Form form) {
        return switch (form) {
            case FILE -> country.calculated(OutputFile.ESTIMATES_BY_STRATUM);
            case RESULTS ->
                country.results()
                        .national()
                        .estimates()
                        .map(one -> line(
                                one.year(),
                                one.category().code(),
                                one.source().id(),
                                one.quantity().id(),
                                one.value()))
                        .collect(Collectors.joining());
        };
    }
}
