package org.landledger.methods.inventory;

import java.util.List;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.RowId;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Decimals;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;

/** Holds each cell of a table against the declaration of its column. */
public final class CellCheck {
    private CellCheck() {}

    public static void check(Table table, Findings findings) {
        for (ColumnSpec column : table.spec().columns()) {
            Column cells = table.columns().get(column.name());
            if (cells instanceof NumberColumn numbers && column.domain() instanceof Domain.Numbers range) {
                checkNumbers(table, column, numbers, range, findings);
            } else if (cells instanceof TextColumn texts) {
                checkTexts(table, column, texts, findings);
            } else if (column.required() && table.size() > 0) {
                findings.add(Finding.at(
                        Severity.ERROR,
                        table.spec().name(),
                        0,
                        column.name(),
                        "this column is missing. Add it: " + column.help()));
            }
        }
    }

    private static void checkNumbers(
            Table table, ColumnSpec column, NumberColumn numbers, Domain.Numbers range, Findings findings) {
        if (numbers.isSurelyWithin(range, !column.required())) {
            return;
        }
        for (int row = 0; row < numbers.size(); row++) {
            double value = numbers.get(row);
            if (range.holds(value) || (numbers.isBlank(row) && !column.required())) {
                continue;
            }
            if (findings.isFull()) {
                return;
            }
            String message = numbers.isBlank(row) ? blank(column) : outside(value, range, column);
            findings.add(error(table, row, column.name(), message));
        }
    }

    private static String outside(double value, Domain.Numbers range, ColumnSpec column) {
        String fault = value < range.min()
                ? "is below " + Decimals.format(range.min())
                : value > range.max() ? "is above " + Decimals.format(range.max()) : "is not a whole number";
        return Decimals.format(value) + " " + fault + ". Give: " + column.help();
    }

    private static void checkTexts(Table table, ColumnSpec column, TextColumn texts, Findings findings) {
        List<String> words = column.domain() instanceof Domain.Choice choice ? choice.words() : List.of();
        boolean[] bad = texts.usedCodes();
        bad[TextColumn.BLANK] &= column.required();
        boolean anyIsBad = bad[TextColumn.BLANK];
        for (int code = 1; code < bad.length; code++) {
            bad[code] &= !words.isEmpty() && !words.contains(texts.word(code));
            anyIsBad |= bad[code];
        }
        for (int row = 0; anyIsBad && row < texts.size(); row++) {
            if (bad[texts.code(row)]) {
                if (findings.isFull()) {
                    return;
                }
                String word = texts.text(row);
                findings.add(error(
                        table,
                        row,
                        column.name(),
                        word.isEmpty()
                                ? blank(column)
                                : Wording.quote(word) + " is not known. " + Wording.suggest(word, words)));
            }
        }
    }

    private static String blank(ColumnSpec column) {
        return "is blank. Give: " + column.help();
    }

    /** An error in a table that is not yet cut, placed by line or else by key. */
    static Finding error(Table table, int row, String column, String message) {
        RowId id = new RowId(table.spec().name(), Cut.UNNAMED, table.key(row), 0);
        return Finding.at(Severity.ERROR, id, column, message).onLine(table.line(row));
    }
}
