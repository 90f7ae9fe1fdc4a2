package org.landledger.workspace.submissions;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The move of a sum of figures from one side of an account to the other. */
record Shift(double previous, double activity, double factors, double method, double latest) {

    /** A figure that has only a notation key counts as nothing. */
    static Shift of(List<Split> splits) {
        return new Shift(
                sum(splits, Split::previous),
                sum(splits, Split::activity),
                sum(splits, Split::factors),
                sum(splits, Split::method),
                sum(splits, Split::latest));
    }

    private static double sum(List<Split> splits, Function<Split, @Nullable Double> column) {
        return splits.stream()
                .mapToDouble(split -> Objects.requireNonNullElse(column.apply(split), 0.0))
                .sum();
    }

    double difference() {
        return latest - previous;
    }

    Shift inThousands() {
        return new Shift(previous / 1000, activity / 1000, factors / 1000, method / 1000, latest / 1000);
    }

    /** True also where the causes cancel. */
    boolean hasMoved() {
        return activity != 0 || factors != 0 || method != 0;
    }
}
