package org.landledger.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.spelling.Respelling;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/** How the names in one file are to be read, where they are not landledger's. Of two for one name, the last holds. */
public record Renames(List<Rename> all) {
    public static final Renames NONE = new Renames(List.of());

    public Renames {
        all = List.copyOf(all);
    }

    /** Reads each line as a {@link Rename}. */
    public static Renames parse(List<String> lines) {
        return new Renames(lines.stream().map(Rename::parse).toList());
    }

    Map<String, String> headings(TableSpec table) {
        return of(Rename.Kind.COLUMN, table.name());
    }

    /** The table with its classes renamed, and a note for each that it had. */
    Table words(Table table, Findings findings) {
        TableSpec spec = table.spec();
        Map<String, Column> columns = new HashMap<>(table.columns());
        for (String name : table.columns().keySet()) {
            Rename.scopeOf(spec, spec.column(name).orElseThrow())
                    .map(scope -> of(Rename.Kind.CLASS, scope))
                    .filter(words -> !words.isEmpty())
                    .ifPresent(words -> columns.put(name, rename(table, name, words, findings)));
        }
        return columns.equals(table.columns())
                ? table
                : Table.of(spec, table.size(), columns)
                        .withLines(IntStream.range(0, table.size())
                                .map(table::line)
                                .toArray());
    }

    private static TextColumn rename(Table table, String column, Map<String, String> words, Findings findings) {
        return Respelling.respell(table.texts(column), word -> {
            String meant = words.getOrDefault(word, word);
            if (!meant.equals(word)) {
                findings.add(Finding.of(
                        Severity.NOTE,
                        table.spec().name(),
                        Wording.quote(word) + " is read as " + Wording.quote(meant) + ", as asked."));
            }
            return meant;
        });
    }

    private Map<String, String> of(Rename.Kind kind, String scope) {
        return all.stream()
                .filter(rename -> rename.kind() == kind && rename.scope().equals(scope))
                .collect(Collectors.toMap(Rename::name, Rename::to, (first, last) -> last));
    }
}
