package org.landledger.methods.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.finding.RowId;
import org.landledger.methods.inventory.Row;

/**
 * One value of a factor, with the keys that say what it is for.
 *
 * @param keys only those that are not blank; {@code a|b} lists alternatives
 * @param low the lower end of the 95% interval, or NaN if none is stated
 * @param checked how sure a default is; blank for a national row
 * @param depthCm the depth of soil that it is for
 * @param national where a country gave it; null for a default
 */
public record FactorRow(
        String factor,
        Map<String, String> keys,
        double value,
        double low,
        double high,
        String unit,
        String source,
        String checked,
        double depthCm,
        @Nullable RowId national) {

    static final double DEFAULT_DEPTH_CM = 30;

    public FactorRow {
        keys = Collections.unmodifiableMap(new TreeMap<>(keys));
    }

    /** Reads a row of {@code factors} or {@code shared_factors}. */
    public static FactorRow of(Row row) {
        Map<String, String> keys = row.cells();
        keys.keySet().removeIf(row.table().spec()::declares);
        double value = row.number("value");
        double half = Math.abs(value) * row.number("uncertainty_pct") / 100;
        return new FactorRow(
                row.text("factor"),
                keys,
                value,
                row.number("low", value - half),
                row.number("high", value + half),
                row.text("unit"),
                row.text("source"),
                "",
                row.number("depth_cm", DEFAULT_DEPTH_CM),
                row.id());
    }

    public boolean isNational() {
        return national != null;
    }

    /** Whether the key is blank, or lists the value. */
    public boolean accepts(String key, String value) {
        String wanted = keys.get(key);
        return wanted == null
                || wanted.equals(value)
                || (wanted.contains(value) && alternatives(wanted).contains(value));
    }

    /** The words that a key's cell lists. */
    public static List<String> alternatives(String cell) {
        List<String> words = new ArrayList<>();
        for (int start = 0, end; start <= cell.length(); start = end + 1) {
            end = cell.indexOf('|', start);
            end = end < 0 ? cell.length() : end;
            String word = cell.substring(start, end).strip();
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return Collections.unmodifiableList(words);
    }

    /** Reads as {@code f_mg}, or where one table holds several things, as {@code fire_emission CH4}. */
    public String shortTitle() {
        return Stream.concat(
                        Stream.of(factor),
                        Stream.of("parameter", "gas", "amendment")
                                .filter(keys::containsKey)
                                .map(keys::get))
                .collect(Collectors.joining(" "));
    }

    /** Reads as {@code f_mg (climate=tropical_dry, management=no_till)}. */
    public String title() {
        return keys.isEmpty()
                ? factor
                : keys.entrySet().stream()
                        .map(key -> key.getKey() + "=" + key.getValue())
                        .collect(Collectors.joining(", ", factor + " (", ")"));
    }
}
