package org.landledger.tables.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.landledger.methods.spelling.Spelling;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.NumberColumn;

/**
 * The column that a header's cell stands for.
 *
 * @param shift how many places the decimal point of its numbers moves to the right, to reach the column's unit
 */
record Heading(String column, int shift) {
    /** Hectares themselves, and not a rate for each hectare. */
    private static final Pattern AREA = Pattern.compile("[a-z]+_ha");

    private static final Map<String, Integer> UNITS =
            Map.of("ha", 0, "hectares", 0, "km2", 2, "sqkm", 2, "kha", 3, "1000ha", 3);

    /** The column of that name in any spelling or unit; the text itself if there is none. */
    static Heading of(String text, List<String> columns) {
        return Spelling.match(text, columns)
                .map(column -> new Heading(column, 0))
                .or(() -> columns.stream()
                        .filter(AREA.asMatchPredicate())
                        .flatMap(column -> inOtherUnit(Spelling.bare(text), column).stream())
                        .findFirst())
                .orElse(new Heading(text, 0));
    }

    static List<String> inEachUnit(String column) {
        return AREA.matcher(column).matches()
                ? List.of(column, column.replace("_ha", "_kha"), column.replace("_ha", "_km2"))
                : List.of(column);
    }

    private static Optional<Heading> inOtherUnit(String bare, String column) {
        String stem = column.substring(0, column.indexOf('_'));
        return bare.startsWith(stem)
                ? shiftOf(bare.substring(stem.length())).map(shift -> new Heading(column, shift))
                : Optional.empty();
    }

    /** The shift from a unit of area to hectares. */
    static Optional<Integer> shiftOf(String unit) {
        return Optional.ofNullable(UNITS.get(Spelling.bare(unit)));
    }

    /** Moves the decimal point, since multiplying would turn 1.1 km2 into 110.00000000000001 ha. */
    Column scale(Column cells) {
        if (shift == 0 || !(cells instanceof NumberColumn numbers)) {
            return cells;
        }
        NumberColumn.Builder scaled = new NumberColumn.Builder();
        for (int row = 0; row < numbers.size(); row++) {
            scaled.add(
                    numbers.isBlank(row)
                            ? Double.NaN
                            : Math.max(
                                    -Double.MAX_VALUE,
                                    Math.min(
                                            Double.MAX_VALUE,
                                            new BigDecimal(numbers.text(row))
                                                    .scaleByPowerOfTen(shift)
                                                    .doubleValue())));
        }
        return scaled.build();
    }
}
