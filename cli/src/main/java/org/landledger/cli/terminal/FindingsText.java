package org.landledger.cli.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Severity;

/** Findings as they are shown on a terminal. */
public final class FindingsText {
    private static final int MOST_REMARKS = 8;

    private FindingsText() {}

    /** Every error, and the first other findings, since a misspelt file name in a note may explain an error. */
    public static String ofRefusal(List<Finding> findings) {
        List<Finding> errors = findings.stream().filter(Finding::isError).toList();
        List<String> lines = new ArrayList<>();
        errors.forEach(error -> lines.add(line(error)));
        lines.addAll(remarks(findings, "."));
        lines.add("Refused, with %d %s. Nothing was stored or written."
                .formatted(errors.size(), errors.size() == 1 ? "error" : "errors"));
        return String.join("\n", lines);
    }

    /**
     * The first warnings and notes, if there are any.
     *
     * @param isWritten whether the user has them all in findings.csv
     */
    public static Optional<String> ofSuccess(List<Finding> findings, boolean isWritten) {
        String whereTheRestAre = isWritten ? ", in findings.csv." : ". `landledger check` lists them all.";
        return Optional.of(String.join("\n", remarks(findings, whereTheRestAre)))
                .filter(text -> !text.isEmpty());
    }

    /** Every finding, and how many warnings are open. */
    public static String ofCheck(List<Finding> findings) {
        List<String> lines =
                new ArrayList<>(findings.stream().map(FindingsText::line).toList());
        long open = findings.stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .count();
        lines.add(
                open == 0
                        ? "No errors, and no open warnings."
                        : "No errors, and %d open %s. To accept one, put its [check: subject] and a reason in accepted_warnings."
                                .formatted(open, open == 1 ? "warning" : "warnings"));
        return String.join("\n", lines);
    }

    private static List<String> remarks(List<Finding> findings, String whereTheRestAre) {
        List<Finding> remarks = findings.stream()
                .filter(finding -> !finding.isError())
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        List<String> lines = new ArrayList<>();
        remarks.stream().limit(MOST_REMARKS).forEach(remark -> lines.add(line(remark)));
        if (remarks.size() > MOST_REMARKS) {
            lines.add("... and " + (remarks.size() - MOST_REMARKS) + " more" + whereTheRestAre);
        }
        return lines;
    }

    public static String line(Finding finding) {
        return finding.severity().id() + ": " + finding;
    }
}
