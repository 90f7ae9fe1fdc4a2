package org.landledger.workspace.people;

import java.util.List;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Form;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The tables and strata that each agency's providers may propose to change. */
public final class Assignments implements Section {
    private static final String PATH = "/inventories/:name/members/assignment";

    private record Assignment(String agency, List<String> tables, List<String> strata) {
        boolean isEmpty() {
            return tables.isEmpty() && strata.isEmpty();
        }
    }

    private record NewAssignment(List<String> tables, List<String> strata) {}

    private record Table(String name) {}

    /** The form of one agency, whose name is blank if it is to be added. The strata are one to a line. */
    public record Editor(String agency, List<Option> tables, String strata) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, this::editor);
        routes.post(PATH, visit -> visit.attempt(this::save, () -> editor(visit)));
    }

    static DataTable table(Visit visit) {
        DataTable table = new DataTable("assignments", visit.text("people.assignments"))
                .noting(visit.text("people.assignments.note"))
                .orElse(visit.text("people.assignments.none"))
                .textColumn(visit.text("people.agency"))
                .textColumn(visit.text("people.tables"))
                .textColumn(visit.text("people.strata"));
        for (Assignment assignment : assignments(visit)) {
            Cell name = Cell.text(assignment.agency());
            Link editor = visit.home().at("members", "assignment").with("agency", assignment.agency());
            table.row(
                    visit.may(Rights.Right.ADMINISTER) ? name.linkedTo(editor) : name,
                    listed(
                            visit,
                            assignment.tables().stream()
                                    .map(visit.texts()::word)
                                    .toList()),
                    listed(visit, assignment.strata()));
        }
        return table;
    }

    private static Cell listed(Visit visit, List<String> names) {
        return Cell.text(names.isEmpty() ? visit.text("common.all") : String.join(", ", names));
    }

    private Page editor(Visit visit) {
        String agency = visit.query("agency");
        Assignment held = assignments(visit).stream()
                .filter(assignment -> assignment.agency().equals(agency))
                .findFirst()
                .orElse(new Assignment(agency, List.of(), List.of()));
        List<String> chosen =
                visit.form().names().isEmpty() ? held.tables() : visit.form().all("table");
        List<Option> tables = visit.api().all(visit.home().at("tables"), Table.class).stream()
                .map(table -> new Option(table.name(), visit.texts().word(table.name()), chosen.contains(table.name())))
                .toList();
        return Page.of(
                "people/assignment",
                agency.isEmpty() ? visit.text("people.assignment.add") : visit.text("people.assignment.change", agency),
                new Editor(agency, tables, String.join("\n", held.strata())));
    }

    private Reply save(Visit visit) {
        Form form = visit.form();
        String agency = Names.forPath(visit, "agency");
        NewAssignment wanted = form.names().contains("remove")
                ? new NewAssignment(List.of(), List.of())
                : new NewAssignment(form.all("table"), Names.onLines(form.text("strata")));
        Link link = visit.home().at("assignments", agency).with("reason", form.text("reason"));
        Assignment saved = visit.api().send("PUT", link, wanted, Assignment.class);
        return Redirect.to(
                visit.home().at("members"),
                visit.text(saved.isEmpty() ? "people.assignment.removed" : "people.assignment.saved", agency));
    }

    /** An empty assignment allows nothing, and so is the same as none. */
    private static List<Assignment> assignments(Visit visit) {
        return visit.api().all(visit.home().at("assignments"), Assignment.class).stream()
                .filter(assignment -> !assignment.isEmpty())
                .toList();
    }
}
