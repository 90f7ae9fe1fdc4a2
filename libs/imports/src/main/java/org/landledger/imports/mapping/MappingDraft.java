package org.landledger.imports.mapping;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.landledger.imports.source.Refusal;
import org.landledger.imports.source.Sheet;
import org.landledger.tables.csv.CsvOutput;

/** Writes a mapping to complete: every column with a guess at what it holds, and every class that those columns name. */
public final class MappingDraft {
    private static final int MOST_CLASSES = 1000;

    private final CsvOutput csv;

    private MappingDraft(CsvOutput csv) {
        this.csv = csv;
    }

    /** Keeps all that the given mapping says, and adds what the sheet has beyond it. */
    public static byte[] of(Sheet sheet, Mapping known) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MappingDraft draft = new MappingDraft(new CsvOutput(out, Mapping.HEADER));
        MappedSheet mapped = new MappedSheet(sheet, known);
        draft.writeColumns(mapped, known);
        draft.writeClasses(count(mapped), known);
        draft.csv.finish();
        return out.toByteArray();
    }

    private void writeColumns(MappedSheet mapped, Mapping known) throws IOException {
        for (Map.Entry<String, String> column : known.columns().entrySet()) {
            row("column", column.getKey(), column.getValue(), "", "");
        }
        for (String heading : mapped.unmentioned()) {
            row("column", heading, Mapping.IGNORE, "", "");
        }
        for (Map.Entry<Role, String> constant : known.constants().entrySet()) {
            row("constant", constant.getKey().id(), constant.getValue(), "", "");
        }
        if (known.shape() != Shape.WEATHER
                && known.roles().stream().allMatch(role -> role.scale().isEmpty())) {
            row("constant", Role.AREA_HA.id(), "", "", "the area that one row, or one count, stands for");
        }
        if (mapped.has(Role.FROM) && !mapped.has(Role.YEAR)) {
            row("constant", Role.START_YEAR.id(), "", "", "the year of the earlier map");
            row("constant", Role.YEAR.id(), "", "", "the year of the later map");
        }
    }

    private void writeClasses(NavigableMap<String, Integer> rows, Mapping known) throws IOException {
        known.classes().keySet().forEach(name -> rows.putIfAbsent(name, 0));
        for (Map.Entry<String, Integer> found : rows.entrySet()) {
            String name = found.getKey();
            Mapping.Target target = known.classes().get(name);
            String use = target == null
                    ? Mapping.landUse(name)
                    : target.landUse().isEmpty() ? Mapping.NO_DATA : target.landUse();
            String system = target == null || target.system().equals(name) ? "" : target.system();
            row("class", name, use, system, "rows: " + found.getValue());
        }
    }

    private static NavigableMap<String, Integer> count(MappedSheet mapped) {
        NavigableMap<String, Integer> rows = new TreeMap<>();
        mapped.sheet().forEach(line -> {
            mapped.classes(line).stream()
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .forEach(name -> rows.merge(name, 1, Integer::sum));
            if (rows.size() > MOST_CLASSES) {
                throw Refusal.of(
                        mapped.sheet().name(),
                        "has more than " + MOST_CLASSES
                                + " classes, so some column holds something else. Draft from a mapping that names the right columns.");
            }
        });
        return rows;
    }

    private void row(String... cells) throws IOException {
        Stream.of(cells).forEach(csv::text);
        csv.endRow();
    }
}
