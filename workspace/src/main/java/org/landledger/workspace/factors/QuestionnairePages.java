package org.landledger.workspace.factors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.landledger.methods.derive.Questionnaire.Question;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.rows.Patch;
import org.landledger.workspace.rows.RowKey;
import org.landledger.workspace.rows.Saving;
import org.landledger.workspace.rows.TableSite;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Asks about a system's practices, one question at a time, and saves its class. The answers are in the address. */
public final class QuestionnairePages implements Section {
    private static final String PATH = "/inventories/:name/questionnaire";

    /** A question that was answered, and the address that asks it again. */
    public record Given(String question, String answer, String advice, Link again) {}

    /**
     * The page.
     *
     * @param question blank once the class is settled
     * @param answers each leads to the next question
     */
    public record Model(
            List<Given> given, String question, List<Option> answers, Map<String, String> cells, int revision) {
        public int number() {
            return given.size() + 1;
        }
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, QuestionnairePages::show);
        routes.post(PATH, visit -> visit.attempt(QuestionnairePages::save, () -> show(visit)));
    }

    private static Page show(Visit visit) {
        Interview interview = Interview.of(visit::query);
        Link start = visit.home().at("questionnaire");
        List<Given> given = new ArrayList<>();
        for (Interview.Turn turn : interview.turns()) {
            given.add(new Given(
                    turn.question().text(),
                    turn.answer().word(),
                    turn.answer().advice(),
                    interview.after(given.size(), start)));
        }
        Question next = interview.next();
        Link here = interview.after(given.size(), start);
        List<Option> answers = next == null
                ? List.of()
                : next.words().stream()
                        .map(word -> new Option(
                                here.with(next.column(), word).toString(),
                                visit.texts().word(word),
                                false))
                        .toList();
        Model model = new Model(
                given,
                next == null ? "" : next.text(),
                answers,
                interview.cells(),
                visit.head().revision());
        return Page.of("factors/questionnaire", visit.text("factors.questionnaire"), model);
    }

    private static Reply save(Visit visit) {
        Interview interview = Interview.of(visit::query);
        if (interview.next() != null) {
            throw new Refusal(422, visit.text("factors.questionnaire.unfinished"));
        }
        TableSite site = TableSite.inInventory(visit.home(), CoreTables.SYSTEMS);
        Map<String, String> named = Map.of("system", visit.form().text("system"));
        List<Map<String, String>> old = Saving.rowsOf(visit, site, RowKey.of(site.spec(), named), Saving.base(visit));
        if (!old.isEmpty() && visit.form().text("replace").isEmpty()) {
            throw new Refusal(422, visit.text("factors.questionnaire.taken"));
        }
        Map<String, String> row = interview.applyTo(old.isEmpty() ? named : old.get(0));
        return Saving.save(visit, site, Patch.putting(List.of(row)), site.row(row));
    }
}
