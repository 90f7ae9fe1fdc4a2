package org.landledger.workspace.rows;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Texts;

/** A table's columns and cells as people read them. */
public record Captions(Texts texts, TableSpec table) {
    private static final Pattern UNIT = Pattern.compile("(.+?)_(kg_ha|t_ha|ha|pct|km|cm|mm|m3|m|t|c)");
    private static final int MOST_DECIMALS = 6;

    /** Without the unit that the column's name ends in. */
    public String name(String column) {
        return texts.word(withUnit(column).map(match -> match.group(1)).orElse(column));
    }

    public String unit(String column) {
        return withUnit(column)
                .map(match -> texts.get("data.unit." + match.group(2)))
                .orElse("");
    }

    String label(String column) {
        return unit(column).isEmpty() ? name(column) : name(column) + " (" + unit(column) + ")";
    }

    public boolean isNumeric(String column) {
        return domain(column) instanceof Domain.Numbers;
    }

    /** Numbers keep all their digits, and names of the user's own stay as they are. */
    public Cell cell(String column, String text) {
        Domain domain = domain(column);
        if (text.isEmpty()) {
            return Cell.BLANK;
        } else if (domain instanceof Domain.Numbers numbers) {
            BigDecimal number = new BigDecimal(text);
            boolean isPlain = numbers.whole() || number.scale() > MOST_DECIMALS;
            return Cell.number(
                    number.doubleValue(),
                    isPlain ? text : Digits.fixed(number.doubleValue(), Math.max(0, number.scale())));
        }
        if (table.equals(CoreTables.FACTORS) && column.equals("factor")) {
            return Cell.text(factorName(texts, text));
        }
        boolean isCode = domain instanceof Domain.Choice || domain instanceof Domain.FactorClass;
        return Cell.text(isCode ? texts.word(text) : text);
    }

    /** The name of a factor, or its code if it has none. */
    public static String factorName(Texts texts, String factor) {
        String key = "factors.name." + factor;
        return texts.has(key) ? texts.get(key) : factor;
    }

    /** Reads as {@code Year: 2004; Area (ha): 950}. */
    String describe(Map<String, String> cells) {
        return cells.entrySet().stream()
                .map(cell -> label(cell.getKey()) + ": " + shown(cell.getKey(), cells))
                .collect(Collectors.joining("; "));
    }

    String shown(String column, Map<String, String> row) {
        return row.containsKey(column) ? cell(column, row.get(column)).text() : Digits.NONE;
    }

    private Domain domain(String column) {
        return table.column(column).map(ColumnSpec::domain).orElse(Domain.TEXT);
    }

    private Optional<Matcher> withUnit(String column) {
        return Optional.of(UNIT.matcher(column)).filter(match -> isNumeric(column) && match.matches());
    }
}
