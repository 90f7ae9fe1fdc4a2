package org.landledger.workspace.explanation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.explanation.Step;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.finding.Wording;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/**
 * Turns the API's steps into nodes.
 *
 * @param address of the figure in this very run, since a step's path holds in no other
 */
record Tree(Texts texts, Link inventory, Run run, Link address) {
    private static final int LETTERS = 26;

    Node top(Step step, String name) {
        return node(step, "", name, true);
    }

    String nameOf(Step step) {
        if (step.text().isEmpty()) {
            String key = "explanation.unnamed." + step.operation();
            return texts.get(texts.has(key) ? key : "explanation.unnamed");
        }
        return Quantity.ofId(step.text()).isPresent() ? texts.word(step.text()) : step.text();
    }

    /** What is on the page, one step a row. */
    DataTable table(Node top) {
        DataTable table = new DataTable("explanation", top.name());
        Stream.of("step", "name").forEach(column -> table.textColumn(texts.get("explanation.column." + column)));
        table.numberColumn(texts.get("explanation.column.value"), "");
        Stream.of("unit", "how", "source")
                .forEach(column -> table.textColumn(texts.get("explanation.column." + column)));
        top.flat()
                .forEach(node -> table.row(
                        Cell.text(node.step().path()),
                        Cell.text(node.name()),
                        Cell.number(Objects.requireNonNullElse(node.step().value(), Double.NaN), node.figure()),
                        Cell.text(node.unit()),
                        Cell.text(node.how()),
                        Cell.text(sourceOf(node.step()))));
        return table;
    }

    private static String sourceOf(Step step) {
        Step.FactorUsed factor = step.factor();
        return factor != null
                ? factor.source()
                : step.rows().stream()
                        .map(row -> row.table() + ": " + row.key())
                        .collect(Collectors.joining("; "));
    }

    /** Of a sum only the largest term is open, so the page shows one whole way down to the inputs. */
    private Node node(Step step, String operator, String name, boolean isOpen) {
        boolean isSum = step.operation().equals("sum");
        List<Node> children = IntStream.range(0, step.children().size())
                .mapToObj(i -> node(
                        step.children().get(i),
                        operator(step, i),
                        nameOf(step.children().get(i)),
                        !isSum || i == 0))
                .toList();
        Step.FactorUsed factor = step.factor();
        return new Node(
                step,
                operator,
                name,
                step.value() == null ? step.notation() : figure(step.value()),
                step.value() == null || step.unit().equals("dimensionless") ? "" : step.unit(),
                how(step),
                isOpen && !children.isEmpty(),
                factor == null ? null : inventory.at("factors").with("factor", factor.name()),
                origins(step),
                children,
                more(step));
    }

    private static String operator(Step parent, int index) {
        if (!parent.formula().isEmpty()) {
            return index < LETTERS ? Character.toString('a' + index) : "";
        }
        return index == 0 ? "" : parent.operation().equals("product") ? "×" : "+";
    }

    private static String how(Step step) {
        return Stream.of(step.equation(), step.formula())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
    }

    private static String figure(double value) {
        return Wording.number(value).replace('-', '−');
    }

    private List<Origin> origins(Step step) {
        Step.FactorUsed factor = step.factor();
        if (factor != null) {
            return Stream.ofNullable(factor.row())
                    .map(row -> Origin.of(factor, row, inventory, run))
                    .toList();
        }
        return step.rows().stream()
                .map(row -> Origin.of(row, texts, inventory, run))
                .toList();
    }

    private Node.@Nullable More more(Step step) {
        Step.Rest rest = step.rest();
        if (rest == null) {
            return null;
        }
        Link at = address.with("at", step.path());
        if (step.children().isEmpty() && step.rows().isEmpty()) {
            return new Node.More(texts.get("explanation.open"), "", at);
        }
        return new Node.More(
                texts.get(step.rows().isEmpty() ? "explanation.moreTerms" : "explanation.moreRows", rest.count()),
                rest.value() == null ? "" : figure(rest.value()),
                at.with("offset", 0));
    }
}
