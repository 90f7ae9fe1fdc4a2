package org.landledger.workspace.view;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** A choice of a {@code select} or of a row of tabs. For a tab, the value is its address. */
public record Option(String value, String label, boolean isChosen) {
    public static List<Option> of(Collection<String> values, UnaryOperator<String> label, String chosen) {
        return values.stream()
                .map(value -> new Option(value, label.apply(value), value.equals(chosen)))
                .toList();
    }
}
