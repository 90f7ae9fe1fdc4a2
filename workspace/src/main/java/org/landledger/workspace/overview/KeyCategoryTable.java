package org.landledger.workspace.overview;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.results.Codes;
import org.landledger.workspace.results.Selection;
import org.landledger.workspace.results.Split;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/** The key categories of Approach 1, beside the tier that each has reached. */
record KeyCategoryTable(Texts texts, Link inventory, Unit unit, int first, int last) {
    private static final Map<String, String> TONES = Map.of("yes", "good", "partly", "warn", "no", "warn");

    DataTable fetch(Visit visit, Run run) {
        return of(file(visit, run, "key-categories.csv"), file(visit, run, "tier-advice.csv"));
    }

    private DataTable of(List<NamedCsvRecord> ranking, List<NamedCsvRecord> advice) {
        boolean isNational = ranking.stream().anyMatch(row -> !isCalculated(row));
        DataTable table = new DataTable("key-categories", texts.get("overview.key"))
                .noting(texts.get(isNational ? "overview.key.national" : "overview.key.landAlone"))
                .orElse(texts.get("overview.key.none"))
                .textColumn(texts.get("results.category"))
                .textColumn(texts.get("results.source"))
                .numberColumn(Integer.toString(first), unit.name())
                .numberColumn(Integer.toString(last), unit.name())
                .numberColumn(texts.get("overview.key.level", last), "%")
                .numberColumn(texts.get("overview.key.trend"), "%")
                .textColumn(texts.get("overview.key.by"))
                .textColumn(texts.get("overview.key.tier"));
        ranking.stream()
                .filter(row -> isCalculated(row) && row.getField("key").equals("yes"))
                .forEach(row -> table.row(cells(row, advice)));
        return table;
    }

    private Cell[] cells(NamedCsvRecord row, List<NamedCsvRecord> advice) {
        String category = row.getField("category");
        String source = row.getField("source");
        Selection selection = Selection.netOf(category).within(Split.SOURCE, source);
        return new Cell[] {
            Cell.text(Codes.name(texts, category))
                    .linkedTo(selection.on(inventory.at("results")).with("by", Split.STRATUM.id()))
                    .styled("wide"),
            Cell.text(texts.word(source)).styled("nowrap"),
            amount(row, "first_year_t", selection.explanation(inventory, first)),
            amount(row, "last_year_t", selection.explanation(inventory, last)),
            Cell.number(100 * number(row, "level_last"), 1),
            Cell.number(100 * number(row, "trend"), 1),
            Cell.text(texts.get("overview.key.by." + row.getField("criteria").replaceAll("[^LT]", "")))
                    .styled("nowrap"),
            advice.stream()
                    .filter(line -> line.getField("category").equals(category)
                            && line.getField("source").equals(source))
                    .findFirst()
                    .map(this::tier)
                    .orElse(Cell.BLANK)
        };
    }

    private Cell amount(NamedCsvRecord row, String column, Link explanation) {
        double tonnes = number(row, column);
        Cell cell = Cell.number(tonnes / unit.size(), unit.of(tonnes));
        return Math.abs(tonnes) > 0 ? cell.linkedTo(explanation) : cell;
    }

    private Cell tier(NamedCsvRecord advice) {
        String met = advice.getField("met");
        return Cell.badge(
                texts.get(
                        "overview.key.met." + met,
                        advice.getField("tier_used").replace("|", ", "),
                        advice.getField("tier_called_for")),
                TONES.getOrDefault(met, "plain"));
    }

    private static boolean isCalculated(NamedCsvRecord row) {
        return row.getField("scope").equals("calculated");
    }

    private static double number(NamedCsvRecord row, String column) {
        return row.getField(column).isEmpty() ? Double.NaN : Double.parseDouble(row.getField(column));
    }

    private static List<NamedCsvRecord> file(Visit visit, Run run, String name) {
        Link file = visit.home().at("runs", run.id(), "files", name);
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                .ofNamedCsvRecord(new InputStreamReader(visit.api().open(file).body(), StandardCharsets.UTF_8))) {
            return rows.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
