package org.landledger.workspace.explanation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.explanation.Step;
import org.landledger.workspace.api.Link;

/**
 * A step of an explanation as the page shows it.
 *
 * @param operator how it enters the step above: a sign, or its letter in a formula
 * @param how its equation and operation
 * @param isOpen whether its children are seen at first
 * @param more what is left out of it, if anything is
 */
public record Node(
        Step step,
        String operator,
        String name,
        String figure,
        String unit,
        String how,
        boolean isOpen,
        @Nullable Link factorPage,
        List<Origin> origins,
        List<Node> children,
        @Nullable More more) {

    /** The terms or rows that another page lists. */
    public record More(String text, String figure, Link link) {}

    public boolean isBranch() {
        return !children.isEmpty() || (more != null && origins.isEmpty());
    }

    /** The key of the text that says how well its default factor was checked. */
    public String checkKey() {
        return "factors.checked." + requireNonNull(step.factor()).checked();
    }

    /** Itself and all below it, in the order of the page. */
    Stream<Node> flat() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::flat));
    }
}
