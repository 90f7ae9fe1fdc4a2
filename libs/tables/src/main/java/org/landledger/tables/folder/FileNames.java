package org.landledger.tables.folder;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.spelling.Spelling;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.sheet.NearMiss;

/** Tells which table a file holds, and gives a finding for every file that holds none. */
public final class FileNames {
    /** The help of a template, which needs no note. */
    public static final String HELP = "help.txt";

    /** The folder in which an archive keeps its tables. */
    public static final String INPUTS = "inputs/";

    private static final String CSV = ".csv";
    private static final Pattern TEXT_FILE = Pattern.compile("(?i)([^.]+)\\.(csv|tsv|txt) *");
    private static final Pattern OTHER_FORMAT = Pattern.compile("(\\.csv)?(\\.(csv|tsv|txt|xlsx?|ods|gz|zip))?");

    private FileNames() {}

    public static String of(TableSpec table) {
        return table.name() + CSV;
    }

    /** The table that has this name, in any letter case and spacing. */
    public static Optional<TableSpec> named(String name) {
        return Spelling.match(name, Catalogue.names()).flatMap(Catalogue::named);
    }

    /** The table whose name this is a slip for, or holds as a word. */
    public static Optional<String> resembled(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return NearMiss.of(lower, Catalogue.names())
                .or(() -> Catalogue.names().stream()
                        .filter(table -> lower.matches("(.*\\P{L})?" + table + "(\\P{L}.*)?"))
                        .findFirst());
    }

    /** The file of each table that has one among these. The exact name comes before any other spelling. */
    public static Map<TableSpec, String> tables(Collection<String> names) {
        Map<TableSpec, String> files = new LinkedHashMap<>();
        for (String name : names) {
            tableOf(name)
                    .ifPresent(
                            table -> files.merge(table, name, (first, next) -> next.equals(of(table)) ? next : first));
        }
        return files;
    }

    /** An error for each file that seems meant as a table that is missing, and a note for each other one. */
    public static void reportOthers(NavigableSet<String> names, Findings findings) {
        Map<TableSpec, String> read = tables(names);
        for (String name : names) {
            if (!read.containsValue(name) && !name.equals(HELP)) {
                findings.add(tableOf(name)
                        .or(() -> meantTable(name).flatMap(Catalogue::named))
                        .map(table -> notRead(name, table, read.get(table)))
                        .orElseGet(() -> Finding.of(
                                Severity.NOTE, "", Wording.quote(name) + " is not a known table, and is left alone.")));
            }
        }
    }

    /** The table that a file of this name holds. */
    public static Optional<TableSpec> tableOf(String name) {
        Matcher file = TEXT_FILE.matcher(name);
        return file.matches() ? named(file.group(1)) : Optional.empty();
    }

    private static Optional<String> meantTable(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        if (lower.endsWith(CSV)) {
            return resembled(lower.substring(0, lower.indexOf(CSV)));
        }
        return Catalogue.names().stream()
                .filter(table -> lower.startsWith(table)
                        && OTHER_FORMAT.matcher(lower.substring(table.length())).matches())
                .findFirst();
    }

    private static Finding notRead(String name, TableSpec table, @Nullable String read) {
        if (read == null) {
            return Finding.of(
                    Severity.ERROR,
                    table.name(),
                    Wording.quote(name) + " is not read. Did you mean " + Wording.quote(of(table))
                            + "? Save it as CSV under that name, or move it out of the folder.");
        }
        if (!read.equals(of(table)) && tableOf(name).isPresent()) {
            return Finding.of(
                    Severity.ERROR,
                    table.name(),
                    Wording.quote(read) + " and " + Wording.quote(name)
                            + " both name this table. Remove or rename one.");
        }
        return Finding.of(
                Severity.NOTE,
                table.name(),
                Wording.quote(name) + " is left alone: only " + Wording.quote(read) + " is read.");
    }
}
