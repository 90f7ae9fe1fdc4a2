package org.landledger.methods.inventory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;

/** Cuts a whole table into canonical parts, checking its cells and keys on the way. */
public final class Parts {
    private Parts() {}

    /**
     * The parts of a table, in name order.
     *
     * @param owners holds the table's owners, if it is {@linkplain Cut.WithOwner cut with them}
     */
    public static List<Part> cut(Table table, Inventory owners, Findings findings) {
        CellCheck.check(table, findings);
        KeyCheck.acrossParts(table, findings);
        NavigableMap<String, int[]> rows = rowsByPart(table, owners, findings);
        List<String> names = List.copyOf(rows.keySet());
        List<Table> tables = table.canonical(List.copyOf(rows.values()));
        List<Checked> parts = IntStream.range(0, names.size())
                .parallel()
                .mapToObj(part -> Checked.of(names.get(part), tables.get(part)))
                .toList();
        parts.forEach(part -> findings.addAll(part.findings()));
        return parts.stream().map(Checked::part).toList();
    }

    private record Checked(Part part, List<Finding> findings) {
        static Checked of(String name, Table table) {
            Findings findings = new Findings();
            KeyCheck.withinPart(table, findings);
            return new Checked(Part.of(name, table), findings.list());
        }
    }

    private static NavigableMap<String, int[]> rowsByPart(Table table, Inventory owners, Findings findings) {
        Cut cut = table.spec().cut();
        if (cut instanceof Cut.WithOwner owned) {
            return groupByOwner(table, owned, owners, findings);
        }
        if (cut instanceof Cut.Whole) {
            return table.size() == 0
                    ? new TreeMap<>()
                    : new TreeMap<>(
                            Map.of(Cut.UNNAMED, IntStream.range(0, table.size()).toArray()));
        }
        TextColumn names = table.texts(cut instanceof Cut.ByName named ? named.column() : "stratum");
        return group(names, IntStream.range(0, names.codes()).toArray(), names.codes(), names::word);
    }

    /** Takes rows with the same word in one step for as long as they follow one another, as a site's years do. */
    private static NavigableMap<String, int[]> group(
            TextColumn words, int[] partOfCode, int parts, IntFunction<String> nameOfPart) {
        int[] counts = new int[parts];
        for (int row = 0, end; row < words.size(); row = end) {
            end = words.endOfRun(row, words.size());
            counts[partOfCode[words.code(row)]] += end - row;
        }
        int[][] rows = new int[parts][];
        NavigableMap<String, int[]> groups = new TreeMap<>();
        for (int part = 0; part < parts; part++) {
            if (counts[part] > 0) {
                rows[part] = new int[counts[part]];
                groups.put(nameOfPart.apply(part), rows[part]);
            }
        }
        int[] filled = new int[parts];
        for (int row = 0, end; row < words.size(); row = end) {
            end = words.endOfRun(row, words.size());
            int part = partOfCode[words.code(row)];
            filled[part] = append(rows[part], filled[part], row, end);
        }
        return groups;
    }

    private static int append(int[] rows, int filled, int from, int to) {
        for (int row = from; row < to; row++) {
            rows[filled + row - from] = row;
        }
        return filled + to - from;
    }

    private static NavigableMap<String, int[]> groupByOwner(
            Table table, Cut.WithOwner cut, Inventory owners, Findings findings) {
        List<String> strata = new ArrayList<>(List.of(Cut.UNNAMED));
        Map<String, Integer> stratumOfOwner = new LinkedHashMap<>();
        TextColumn names = table.texts(cut.column());
        // An edit of a few rows need not open the parts that come after their owners.
        int placed = TextColumn.BLANK + 1;
        Iterator<Part> parts = owners.parts(Catalogue.named(cut.table()).orElseThrow())
                .values()
                .iterator();
        while (placed < names.codes() && parts.hasNext()) {
            Part part = parts.next();
            if (!part.name().equals(Cut.UNNAMED)) {
                strata.add(part.name());
            }
            Integer stratum = strata.size() - 1;
            TextColumn inPart = part.table().texts(cut.column());
            for (int row = 0; row < inPart.size(); row++) {
                stratumOfOwner.put(inPart.text(row), stratum);
            }
            while (placed < names.codes() && stratumOfOwner.containsKey(names.word(placed))) {
                placed++;
            }
        }
        int[] stratumOfCode = new int[names.codes()];
        BitSet unknown = new BitSet();
        for (int code = 0; code < stratumOfCode.length; code++) {
            Integer stratum = stratumOfOwner.get(names.word(code));
            if (stratum != null) {
                stratumOfCode[code] = stratum;
            } else if (code != TextColumn.BLANK) {
                unknown.set(code);
            }
        }
        for (int row = 0; !unknown.isEmpty() && row < table.size() && !findings.isFull(); row++) {
            if (unknown.get(names.code(row))) {
                unknown.clear(names.code(row));
                String name = names.text(row);
                findings.add(CellCheck.error(
                        table,
                        row,
                        cut.column(),
                        Wording.quote(name) + " is not in " + cut.table() + ". "
                                + Wording.suggest(name, stratumOfOwner.keySet())));
            }
        }
        return group(names, stratumOfCode, strata.size(), strata::get);
    }
}
