package org.landledger.workspace.findings;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Severity;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Remark;

/** What names a warning in the table of accepted warnings. */
public record Acceptance(String check, String subject) {
    /** The ending of a warning's text, as in {@code [jump: 3.C rice]}. A subject may itself hold brackets. */
    private static final Pattern ENDING = Pattern.compile(
            Stream.of(Check.values()).map(Check::id).collect(Collectors.joining("|", "(?s).* \\[(", ")(?:: (.*))?]")));

    /** None for a finding that cannot be accepted. */
    static Optional<Acceptance> of(Remark finding) {
        Matcher ending = ENDING.matcher(finding.message());
        return finding.severity().equals(Severity.WARNING.id()) && ending.matches()
                ? Optional.of(new Acceptance(ending.group(1), Objects.requireNonNullElse(ending.group(2), "")))
                : Optional.empty();
    }

    Link form(Link inventory) {
        return inventory.at("findings", "accept").with("check", check).with("subject", subject);
    }
}
