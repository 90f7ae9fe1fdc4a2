package org.landledger.workspace.explanation;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Visit;

/** Says who entered a row as it stood in a revision. A page asks for each row as it comes into view. */
public final class Authors {
    private Authors() {}

    /** One change to a row; the approver is blank for a direct write. */
    public record Edit(int revision, Instant time, String author, String approver, Map<String, String> key) {}

    /** What the template shows. */
    public record Model(String text, @Nullable Link link) {}

    static Page show(Visit visit) {
        Model model;
        try {
            model = find(visit);
        } catch (Refusal refusal) {
            if (refusal.status() == 401) {
                throw refusal;
            }
            model = new Model(visit.text("explanation.author.unread"), null);
        }
        return Page.of("explanation/author", "", model).fragment();
    }

    /** The history is newest first, and also holds the rows that have further key cells. */
    static Optional<Edit> latest(List<Edit> history, int revision, Set<String> columns) {
        return history.stream()
                .filter(edit -> edit.revision() <= revision)
                .filter(edit -> edit.key().entrySet().stream()
                        .allMatch(cell -> cell.getValue().isEmpty() || columns.contains(cell.getKey())))
                .findFirst();
    }

    private static Model find(Visit visit) {
        Map<String, String> key = new LinkedHashMap<>();
        visit.here().parameters().forEach(cell -> key.put(cell.getKey(), cell.getValue()));
        String set = visit.path("table").equals(Origin.SHARED) ? visit.head().factorSet() : null;
        Link history = set == null
                ? visit.home().at("tables", visit.path("table"), "history")
                : Link.to("factor-sets", set, "factors", "history");
        List<Edit> edits = visit.api().all(history.withAll(key), Edit.class);
        return latest(edits, visit.wholeNumber(visit.path("revision")), key.keySet())
                .map(edit -> new Model(
                        visit.text(
                                edit.approver().isEmpty() ? "explanation.author" : "explanation.author.approved",
                                edit.author(),
                                Digits.time(edit.time()),
                                edit.revision(),
                                edit.approver()),
                        (set == null ? visit.home() : Link.to("factor-sets", set)).at("history", edit.revision())))
                .orElseGet(() -> new Model(visit.text("explanation.author.none"), null));
    }
}
