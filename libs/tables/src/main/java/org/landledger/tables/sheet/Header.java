package org.landledger.tables.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.spelling.Spelling;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TableSpec.Further;

/** What each position of a sheet's rows holds. */
public final class Header {
    private static final String UNKNOWN = "this column is not known. ";

    private final TableSpec spec;
    private final int line;
    private final List<String> written;
    private final List<String> names;
    private final List<Heading> headings;
    private final List<String> respelt;
    private final Map<Integer, ColumnSpec> columns = new HashMap<>();

    private Header(Layout layout, HeaderRow.Candidate row, List<String> names) {
        this.spec = layout.sheet();
        this.line = row.line();
        this.written = row.names();
        this.names = names;
        this.headings = names.stream().map(layout::heading).toList();
        this.respelt = headings.stream().map(Heading::column).toList();
    }

    /** Matches names to columns. A misspelt one is an error, yet is read as meant so that its cells are checked too. */
    static Header of(Layout layout, HeaderRow.Candidate row, List<String> names, Findings findings)
            throws UnreadableException {
        Header header = new Header(layout, row, names);
        header.refuseOtherLayouts();
        for (int position = 0; position < names.size(); position++) {
            header.noteRenaming(position, findings);
            if (!names.get(position).isEmpty()) {
                header.match(position, findings);
            }
        }
        return header;
    }

    /** Whether a finding refuses its column as one that the table does not have. */
    public static boolean isOfUnknownColumn(Finding finding) {
        return finding.message().startsWith(UNKNOWN);
    }

    /** The headings that stand for a column: its name and, for an area, its name in the larger units. */
    public static List<String> headingsOf(String column) {
        return Heading.inEachUnit(column);
    }

    /** A column that is ignored has a name, although it is read as if it had none. */
    boolean isUnnamed(int position) {
        return written.get(position).isEmpty();
    }

    private void noteRenaming(int position, Findings findings) {
        String name = names.get(position);
        if (!name.equals(written.get(position))) {
            String fate = name.isEmpty() ? "is ignored" : "is read as " + Wording.quote(name);
            findings.add(finding(Severity.NOTE, written.get(position), "this column " + fate + ", as asked."));
        }
    }

    TableSpec spec() {
        return spec;
    }

    int line() {
        return line;
    }

    int width() {
        return names.size();
    }

    String name(int position) {
        return position < names.size() ? names.get(position) : "";
    }

    Heading heading(int position) {
        return headings.get(position);
    }

    /** None if the position has no name, or one that was refused. */
    Optional<ColumnSpec> column(int position) {
        return Optional.ofNullable(columns.get(position));
    }

    private void refuseOtherLayouts() throws UnreadableException {
        if (names.size() > Limits.COLUMNS) {
            throw new UnreadableException(
                    line, "has more than " + Limits.COLUMNS + " columns. Remove those that are not needed.");
        }
        if (respelt.stream()
                .anyMatch(name -> NearMiss.of(name, spec.columnNames()).isPresent())) {
            return;
        }
        String first = names.get(0);
        if (first.contains(";") || first.contains("\t") || first.contains("|")) {
            throw new UnreadableException(
                    line,
                    "its cells are not separated by commas. Save it as CSV with commas between cells and points in"
                            + " numbers.");
        }
        throw new UnreadableException(
                line,
                "the first row must name the columns, but it begins with " + Wording.quote(first) + ". Use: "
                        + Wording.list(spec.columnNames()) + ".");
    }

    private void match(int position, Findings findings) {
        String name = names.get(position);
        String known = respelt.get(position);
        if (respelt.indexOf(known) < position) {
            findings.add(finding(Severity.ERROR, name, "this column is there twice. Remove or rename one."));
            return;
        }
        Optional<ColumnSpec> column = spec.column(known);
        boolean isExact = spec.declares(known) || (spec.further() == Further.YEARS && column.isPresent());
        Optional<String> meant = isExact ? Optional.empty() : NearMiss.of(name, absentColumns());
        if (meant.isPresent()) {
            findings.add(finding(Severity.ERROR, name, misspelt(meant.get(), column.isPresent())));
            column = spec.column(meant.get());
        } else if (column.isEmpty()) {
            findings.add(finding(Severity.ERROR, name, unknown(name)));
        } else if (!isExact && spec.further() == Further.ATTRIBUTES) {
            findings.add(finding(
                    Severity.NOTE,
                    name,
                    "is read as an attribute of your own. It changes figures only where a national factor names it."));
        }
        column.ifPresent(matched -> columns.put(position, matched));
    }

    private List<String> absentColumns() {
        return spec.columns().stream()
                .filter(column -> !respelt.contains(column.name()) && !columns.containsValue(column))
                .map(ColumnSpec::name)
                .toList();
    }

    private static String misspelt(String meant, boolean couldBeOwn) {
        String own = " If it is a column of your own, rename it, or add a blank column " + meant + ".";
        return UNKNOWN + "Did you mean " + Wording.quote(meant) + "?" + (couldBeOwn ? own : "");
    }

    private String unknown(String name) {
        if (spec.declares("year") && Spelling.year(name).isPresent()) {
            return "it is not clear what this year's column holds. Remove any column named year, and put the name of a column before each year, as in area_ha_1990.";
        }
        String years = spec.further() == Further.YEARS
                ? ", or a year from " + Domain.FIRST_YEAR + " to " + Domain.LAST_YEAR
                : "";
        return UNKNOWN + "Remove it, or use one of: " + String.join(", ", spec.columnNames()) + years + ".";
    }

    private Finding finding(Severity severity, String column, String message) {
        return Finding.at(severity, spec.name(), line, column, message);
    }
}
