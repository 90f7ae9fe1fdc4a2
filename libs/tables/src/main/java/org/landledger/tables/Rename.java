package org.landledger.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.RefusedException;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.TableSpec;

/**
 * A name in somebody's file that is to be read as another.
 *
 * @param scope of a column, its table; of a class, the {@linkplain #scopeOf list of names} that it should be in
 * @param to blank to ignore a column
 */
public record Rename(Kind kind, String scope, String name, String to) {
    private static final int CELLS = 4;

    /** Whether the name heads a column, or stands in cells. */
    public enum Kind {
        COLUMN,
        CLASS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Reads a line of CSV such as {@code column,areas,Remarks,}, or throws a {@link RefusedException}. */
    public static Rename parse(String line) {
        List<String> cells = cells(line);
        return Stream.of(Kind.values())
                .filter(kind -> cells.size() == CELLS && kind.id().equals(cells.get(0)))
                .map(kind -> new Rename(kind, cells.get(1), cells.get(2), cells.get(3)))
                .filter(Rename::isWhole)
                .findFirst()
                .orElseThrow(() -> new RefusedException(List.of(Finding.of(
                        Severity.ERROR,
                        "",
                        Wording.quote(line)
                                + " is no rename. Write column,TABLE,HEADING,COLUMN or class,SCOPE,WORD,CLASS."))));
    }

    private boolean isWhole() {
        return !name.isEmpty() && (kind == Kind.COLUMN ? Catalogue.named(scope).isPresent() : !to.isEmpty());
    }

    private static List<String> cells(String line) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(line)) {
            return reader.stream().flatMap(row -> row.getFields().stream()).toList();
        } catch (IOException | CsvParseException e) {
            return List.of();
        }
    }

    /** The line that {@link #parse} reads. */
    public String line() {
        return Stream.of(kind.id(), scope, name, to)
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
    }

    /** The list that a column's words come from; none if they are free. A closed list belongs to its one column. */
    static Optional<String> scopeOf(TableSpec table, ColumnSpec column) {
        if (column.domain() instanceof Domain.Choice) {
            return Optional.of(table.name() + "." + column.name());
        }
        return column.holdsNames() ? Optional.of(Part.vocabulary(column)) : Optional.empty();
    }
}
