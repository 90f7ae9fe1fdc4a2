package org.landledger.workspace.factors;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.factor.Vocabulary;
import org.landledger.workspace.rows.Captions;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Texts;

/** Factors as people read them. */
record FactorWords(Texts texts) {
    private static final int SHORT_UNIT = 10;

    String name(String factor) {
        return Captions.factorName(texts, factor);
    }

    /** Reads as {@code Climate: Boreal dry, Boreal moist; Soil: Sandy}. */
    Cell keys(Map<String, String> keys) {
        String text = new TreeMap<>(keys)
                .entrySet().stream()
                        .map(key -> texts.word(key.getKey()) + ": " + alternatives(key.getKey(), key.getValue()))
                        .collect(Collectors.joining("; "));
        return Cell.text(keys.isEmpty() ? texts.get("factors.everywhere") : text)
                .styled("wide");
    }

    Cell unit(String unit) {
        return Cell.text(unit.equals("dimensionless") ? Digits.NONE : unit)
                .styled(unit.length() > SHORT_UNIT ? "" : "nowrap");
    }

    static Cell value(double value) {
        return Cell.number(value, Digits.significant(value));
    }

    /** One value, or from the least to the greatest; a dash for none. */
    Cell range(List<Double> ascending) {
        if (ascending.size() < 2) {
            return value(ascending.isEmpty() ? Double.NaN : ascending.get(0));
        }
        return Cell.text(texts.get(
                "factors.range",
                Digits.significant(ascending.get(0)),
                Digits.significant(ascending.get(ascending.size() - 1))));
    }

    Cell interval(@Nullable Double low, @Nullable Double high) {
        return range(low == null || high == null ? List.of() : List.of(low, high));
    }

    /** Only the classes of the Guidelines become words: any other is a name of the user's own. */
    private String alternatives(String key, String cell) {
        Set<String> classes = Vocabulary.defaults().words(key);
        return FactorRow.alternatives(cell).stream()
                .map(word -> classes.contains(word) ? texts.word(word) : word)
                .collect(Collectors.joining(", "));
    }
}
