package org.landledger.workspace.intake;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.imports.mapping.Mapping;
import org.landledger.imports.mapping.Role;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.table.Domain;
import org.landledger.tables.csv.CsvOutput;
import org.landledger.tables.csv.Formulas;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Form;

/** The {@link Mapping} of an import, between its file and the fields of a form. */
public record Legend(List<Entry> entries) {
    private static final int FIRST_MAP = 1950;
    private static final int LAST_MAP = 2050;

    /** A row of the mapping: a column, a constant or a class. */
    public record Entry(String kind, String name, String value, String system, String note) {
        /** A constant is named for a role, and the others as in the user's file. */
        public String label(Texts texts) {
            String role = "intake.role." + name;
            return kind.equals("constant") && texts.has(role) ? texts.get(role) : name;
        }

        /** What a column may hold, or what land a class may be. */
        public List<Option> options(Texts texts) {
            if (kind.equals("class")) {
                List<String> uses = Stream.concat(LandUse.ids().stream(), Stream.of(Mapping.NO_DATA))
                        .toList();
                return Option.of(uses, texts::word, value);
            }
            Stream<Option> roles = Stream.concat(
                            Stream.of(Mapping.IGNORE), Stream.of(Role.values()).map(Role::id))
                    .map(role -> new Option(role, texts.get("intake.role." + role), role.equals(value)));
            Stream<Option> years = IntStream.rangeClosed(Domain.FIRST_YEAR, Domain.LAST_YEAR)
                    .mapToObj(year ->
                            new Option("" + year, texts.get("intake.role.seenIn", year), value.equals("" + year)))
                    .filter(year -> year.isChosen() || isOfMaps(Integer.parseInt(year.value())));
            return Stream.concat(roles, years).toList();
        }

        private static boolean isOfMaps(int year) {
            return year >= FIRST_MAP && year <= LAST_MAP;
        }
    }

    static Legend of(Form form) {
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; form.names().contains("kind-" + row); row++) {
            entries.add(new Entry(
                    form.text("kind-" + row),
                    form.text("name-" + row),
                    form.text("value-" + row),
                    form.text("system-" + row),
                    ""));
        }
        return new Legend(entries);
    }

    /** Reads a draft of the API, and closes it. */
    static Legend read(InputStream draft) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(draft)) {
            return new Legend(csv.stream()
                    .skip(1)
                    .map(row -> row.getFields().stream().map(Formulas::unguard).toList())
                    .map(cells -> new Entry(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4)))
                    .toList());
        }
    }

    byte[] csv() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(out, Mapping.HEADER);
        for (Entry entry : entries) {
            Stream.of(entry.kind, entry.name, entry.value, entry.system, entry.note)
                    .forEach(csv::text);
            csv.endRow();
        }
        csv.finish();
        return out.toByteArray();
    }
}
