package org.landledger.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.calculation.Checks;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.sheet.Header;
import org.landledger.tables.sheet.NearMiss;

/** Finds the columns and classes of an inventory's file that are not known, with what each could be. */
public final class UnknownNames {
    private final Map<String, Set<String>> columnsRead = new HashMap<>();
    private final Map<String, Set<String>> wordsOfScope = new LinkedHashMap<>();
    private final Map<String, List<String>> closedLists = new HashMap<>();

    private UnknownNames() {}

    /** Columns come first. At most {@value Findings#ERROR_LIMIT} are listed. */
    public static List<UnknownName> in(Path path, Renames renames) {
        UnknownNames seen = new UnknownNames();
        Reading reading = InventoryFiles.read(path, Set.copyOf(Catalogue.names()), renames, seen::add);
        return Stream.concat(seen.columns(reading), seen.classes(reading))
                .limit(Findings.ERROR_LIMIT)
                .toList();
    }

    private void add(Table table) {
        TableSpec spec = table.spec();
        columnsRead.put(spec.name(), Set.copyOf(table.columns().keySet()));
        for (String name : table.columns().keySet()) {
            ColumnSpec column = spec.column(name).orElseThrow();
            Rename.scopeOf(spec, column).ifPresent(scope -> {
                wordsOfScope
                        .computeIfAbsent(scope, unused -> new TreeSet<>())
                        .addAll(table.texts(name).distinct());
                if (column.domain() instanceof Domain.Choice choice) {
                    closedLists.put(scope, choice.words());
                }
            });
        }
    }

    private Stream<UnknownName> columns(Reading reading) {
        return reading.findings().stream()
                .filter(Header::isOfUnknownColumn)
                .flatMap(finding ->
                        Catalogue.named(finding.table()).map(table -> column(table, finding.column())).stream())
                .distinct();
    }

    /** A misspelt column was read as the one that it resembles, which is therefore still free. */
    private UnknownName column(TableSpec table, String heading) {
        String meant = NearMiss.of(heading, table.columnNames()).orElse("");
        Set<String> taken = columnsRead.getOrDefault(table.name(), Set.of());
        List<String> choices = table.columnNames().stream()
                .filter(column -> column.equals(meant) || !taken.contains(column))
                .flatMap(column -> Header.headingsOf(column).stream())
                .toList();
        return new UnknownName(Rename.Kind.COLUMN.id(), table.name(), heading, choices, meant);
    }

    private Stream<UnknownName> classes(Reading reading) {
        Function<String, Set<String>> defined = Checks.knownNames(reading.inventory());
        Set<String> faulty = reading.findings().stream()
                .filter(Finding::isError)
                .map(Finding::table)
                .collect(Collectors.toSet());
        return wordsOfScope.entrySet().stream()
                .filter(scope -> !faulty.contains(scope.getKey()))
                .flatMap(scope -> {
                    List<String> closed = closedLists.get(scope.getKey());
                    List<String> known = closed == null ? List.copyOf(defined.apply(scope.getKey())) : closed;
                    return classes(scope.getKey(), scope.getValue(), known);
                });
    }

    private static Stream<UnknownName> classes(String scope, Set<String> words, List<String> known) {
        Set<String> index = Set.copyOf(known);
        return words.stream()
                .filter(word -> !known.isEmpty() && !index.contains(word))
                .limit(Findings.ERROR_LIMIT)
                .map(word -> new UnknownName(
                        Rename.Kind.CLASS.id(),
                        scope,
                        word,
                        known,
                        Wording.nearest(word, known).orElse("")));
    }
}
