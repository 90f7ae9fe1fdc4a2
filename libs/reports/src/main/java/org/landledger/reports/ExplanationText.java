package org.landledger.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.explanation.Step;
import org.landledger.methods.finding.Wording;

/** An explanation as a tree for a terminal. */
public final class ExplanationText {
    private static final int MOST_CELLS = 9;

    private final StringBuilder text = new StringBuilder();
    /** The steps that are set out already, so that an equilibrium that many cohorts share is shown once. */
    private final Set<List<Object>> seen = new HashSet<>();

    private ExplanationText() {}

    /** Each line ends in a line feed. */
    public static String of(Step step) {
        ExplanationText tree = new ExplanationText();
        if (step.operation().equals("figures")) {
            tree.line("", step.text());
            for (Step figure : step.children()) {
                tree.line("", "");
                tree.write(figure, "", "");
                tree.text.append(
                        figure.tier().isEmpty()
                                ? ""
                                : "Tier " + figure.tier().replace("|", " and ")
                                        + (figure.factors().isEmpty()
                                                ? ""
                                                : ", with " + figure.factors().replace("|", " and ") + " factors")
                                        + ".\n");
            }
        } else {
            tree.write(step, "", "");
        }
        return tree.text.toString();
    }

    private void write(Step step, String lead, String indent) {
        if (!step.children().isEmpty()
                && !step.text().isEmpty()
                && !seen.add(List.of(step.text(), amount(step.value(), step.unit()), leaves(step)))) {
            line(lead, heading(step) + ", as above");
            return;
        }
        line(lead, heading(step) + how(step));
        details(step).forEach(detail -> line(indent + (step.children().isEmpty() ? "  " : "│ "), detail));
        Step.Rest rest = step.rows().isEmpty() ? step.rest() : null;
        for (int i = 0; i < step.children().size(); i++) {
            boolean isLast = rest == null && i == step.children().size() - 1;
            String name = step.formula().isEmpty() || i >= 26 ? "" : (char) ('a' + i) + ": ";
            write(step.children().get(i), indent + (isLast ? "└ " : "├ ") + name, indent + (isLast ? "  " : "│ "));
        }
        if (rest != null) {
            line(
                    indent + "└ ",
                    rest.count() + " more" + (rest.value() == null ? "" : " = " + amount(rest.value(), step.unit()))
                            + " (--at " + step.path() + ")");
        }
    }

    /** Two steps of one name and value are the same only if they rest on the same things. */
    private static List<Object> leaves(Step step) {
        return step.children().isEmpty()
                ? List.of(heading(step), details(step))
                : step.children().stream()
                        .flatMap(child -> leaves(child).stream())
                        .toList();
    }

    private static String heading(Step step) {
        String value = step.value() == null
                ? step.notation()
                : amount(step.value(), step.unit()) + (step.notation().isEmpty() ? "" : ", in part " + step.notation());
        return (step.text().isEmpty() ? "" : step.text() + " = ") + value;
    }

    private static String amount(@Nullable Double value, String unit) {
        return value == null ? "" : (Wording.number(value) + (unit.equals("dimensionless") ? "" : " " + unit)).strip();
    }

    private static String how(Step step) {
        boolean combines = step.children().size() > 1
                || (step.rest() != null && !step.children().isEmpty());
        String operation = !step.formula().isEmpty() ? step.formula() : combines ? step.operation() : "";
        String how = Stream.of(step.equation(), operation)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return how.isEmpty() ? "" : "  [" + how + "]";
    }

    private static List<String> details(Step step) {
        List<String> details = new ArrayList<>();
        Step.FactorUsed factor = step.factor();
        if (factor != null) {
            Step.InputRow row = factor.row();
            details.add(factor.source()
                    + (row == null ? " (default, " + factor.checked() + ")" : " (national, " + place(row) + ")"));
        }
        step.rows().forEach(row -> details.add(place(row) + ": " + cells(row)));
        Step.Rest rest = step.rest();
        if (rest != null && !step.rows().isEmpty()) {
            details.add(Wording.number((double) rest.count()) + " more rows (--at " + step.path() + ")");
        }
        if (!step.note().isEmpty()
                && step.children().stream().allMatch(child -> !child.note().equals(step.note()))
                && (step.children().isEmpty() || !step.path().contains("."))) {
            details.add(step.note());
        }
        return details;
    }

    private static String place(Step.InputRow row) {
        if (!row.filledBy().isEmpty()) {
            return row.table() + ", filled by " + row.filledBy();
        }
        return row.table() + ", row " + (row.line() > 0 ? row.line() : "(" + row.key() + ")");
    }

    /** The cells of a row but its stratum. A parcel's years are kept only where its system changes. */
    public static List<Map.Entry<String, String>> tellingCells(Step.InputRow row) {
        List<Map.Entry<String, String>> shown = new ArrayList<>();
        String previous = "";
        for (Map.Entry<String, String> cell : row.cells().entrySet()) {
            boolean isYear = Character.isDigit(cell.getKey().charAt(0));
            if (!cell.getKey().equals("stratum") && !(isYear && cell.getValue().equals(previous))) {
                shown.add(Map.entry(cell.getKey(), cell.getValue()));
            }
            previous = isYear ? cell.getValue() : "";
        }
        return shown;
    }

    private static String cells(Step.InputRow row) {
        List<Map.Entry<String, String>> shown = tellingCells(row);
        return shown.stream()
                .limit(MOST_CELLS)
                .map(cell -> cell.getKey() + "=" + cell.getValue())
                .collect(Collectors.joining(", ", "", shown.size() > MOST_CELLS ? ", ..." : ""));
    }

    private void line(String lead, String content) {
        text.append(lead).append(content.replaceAll("\\p{Cc}", " ")).append('\n');
    }
}
