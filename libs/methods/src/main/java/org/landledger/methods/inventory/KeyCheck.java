package org.landledger.methods.inventory;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/** Finds repeated keys, in the tables whose rows do not add up. */
final class KeyCheck {
    private KeyCheck() {}

    static void withinPart(Table part, Findings findings) {
        if (part.spec().rows() == TableSpec.Rows.ADD_UP) {
            return;
        }
        Table sorted = part;
        if (part.spec().rows() == TableSpec.Rows.ORDERED) {
            int[] rows = IntStream.range(0, part.size()).toArray();
            part.sort(rows);
            sorted = part.select(rows);
        }
        IntPredicate repeatsKey = sorted.repeatsKey();
        for (int row = 1; row < sorted.size(); row++) {
            if (repeatsKey.test(row) && !findings.isFull()) {
                findings.add(repeated(sorted, row - 1, row));
            }
        }
    }

    /** A parcel or a site is named without its stratum, so the same name may turn up in two parts. */
    static void acrossParts(Table table, Findings findings) {
        TableSpec spec = table.spec();
        if (!(spec.cut() instanceof Cut.ByStratum)
                || spec.column("stratum").orElseThrow().key()) {
            return;
        }
        TextColumn names = table.texts(spec.columns().get(0).name());
        TextColumn strata = table.texts("stratum");
        int[] firstRow = new int[names.codes()];
        Arrays.fill(firstRow, -1);
        for (int row = 0; row < table.size(); row++) {
            int first = firstRow[names.code(row)];
            if (first < 0) {
                firstRow[names.code(row)] = row;
            } else if (strata.code(first) != strata.code(row) && !names.isBlank(row) && !findings.isFull()) {
                findings.add(repeated(table, first, row));
            }
        }
    }

    private static Finding repeated(Table table, int a, int b) {
        int earlier = table.line(a) <= table.line(b) ? a : b;
        String other = table.line(earlier) > 0 ? "row " + table.line(earlier) : "another row";
        return CellCheck.error(
                table,
                a + b - earlier,
                "",
                "has the same key as " + other + " (" + table.key(a) + "). Remove one of them, or tell them apart.");
    }
}
