package org.landledger.workspace.submissions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.api.Standing;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Form;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The list of submissions, the form that seals one, and the page of each. */
public final class SubmissionPages implements Section {

    /**
     * The list.
     *
     * @param sealable the run of the current inputs, once it is complete
     */
    public record Listing(
            DataTable table, boolean hasAny, @Nullable Run sealable) {}

    /** One submission, with the name of the one before it or a blank. */
    public record Sealed(Submission submission, String previous, Shelf shelf) {}

    private record SealRequest(String name, String run) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/submissions", SubmissionPages::list);
        routes.post("/inventories/:name/submissions", visit -> visit.attempt(SubmissionPages::seal, () -> list(visit)));
        routes.get("/inventories/:name/submissions/:submission", SubmissionPages::show);
        routes.get("/inventories/:name/submissions/:submission/archive", SubmissionPages::archive);
    }

    private static Page list(Visit visit) {
        List<Submission> all = Submission.allOf(visit);
        DataTable table = new DataTable("submissions", visit.text("submissions.list"))
                .textColumn(visit.text("submissions.name"))
                .textColumn(visit.text("submissions.sealedAt"))
                .textColumn(visit.text("submissions.sealedBy"))
                .numberColumn(visit.text("submissions.revision"), "")
                .textColumn(visit.text("submissions.figures"))
                .textColumn(visit.text("submissions.remark"))
                .textColumn(visit.text("submissions.recalculation"))
                .orElse(visit.text("submissions.none"));
        all.forEach(submission -> table.row("", cells(visit, submission, nameBefore(submission, all))));
        return Page.of(
                "submissions/list",
                visit.text("submissions.title"),
                new Listing(table, !all.isEmpty(), sealable(visit)),
                table);
    }

    private static List<Cell> cells(Visit visit, Submission submission, String previous) {
        Link home = visit.home();
        return List.of(
                Cell.text(submission.name()).linkedTo(home.at("submissions", submission.name())),
                Cell.text(Digits.time(submission.sealedAt())).styled("nowrap"),
                Cell.text(submission.sealedBy()),
                Cell.number(submission.revision(), 0).linkedTo(home.at("history", submission.revision())),
                submission.incomplete()
                        ? Cell.badge(visit.text("submissions.incomplete"), "warn")
                        : Cell.badge(visit.text("submissions.complete"), "good"),
                Cell.text(submission.reason()).styled(submission.reason().isEmpty() ? "" : "wide"),
                previous.isEmpty()
                        ? Cell.BLANK
                        : Cell.text(visit.text("submissions.since", previous))
                                .styled("nowrap")
                                .linkedTo(home.at("recalculation")
                                        .with("from", previous)
                                        .with("to", submission.name())));
    }

    private static String nameBefore(Submission submission, List<Submission> newestFirst) {
        int before = newestFirst.indexOf(submission) + 1;
        return before < newestFirst.size() ? newestFirst.get(before).name() : "";
    }

    private static @Nullable Run sealable(Visit visit) {
        Standing standing = visit.standing();
        Run run = standing.run();
        return run == null
                        || standing.outOfDate()
                        || run.revision() != visit.head().revision()
                ? null
                : run;
    }

    /** The form names its run, so that a change which its sender has not seen is never sealed. */
    private static Reply seal(Visit visit) {
        Form form = visit.form();
        if (form.text("run").isEmpty()) {
            throw new Refusal(409, visit.text("submissions.seal.notReady"));
        }
        Submission sealed;
        try {
            sealed = visit.api()
                    .send(
                            "POST",
                            visit.home().at("submissions").with("reason", form.text("reason")),
                            new SealRequest(form.text("name"), form.text("run")),
                            Submission.class);
        } catch (Refusal refusal) {
            // The API words this one for those who write JSON.
            throw refusal.status() == 400 ? new Refusal(400, visit.text("submissions.seal.invalid")) : refusal;
        }
        return Redirect.to(
                visit.home().at("submissions", sealed.name()), visit.text("submissions.seal.done", sealed.name()));
    }

    private static Page show(Visit visit) {
        Submission submission =
                visit.api().get(visit.home().at("submissions", visit.path("submission")), Submission.class);
        return Page.of(
                "submissions/sealed",
                visit.text("submissions.one", submission.name()),
                new Sealed(
                        submission,
                        nameBefore(submission, Submission.allOf(visit)),
                        Shelf.of(visit, submission.run())));
    }

    private static Reply archive(Visit visit) {
        String name = visit.path("submission");
        return Download.of(
                visit.name() + "-" + name + ".zip",
                visit.api().open(visit.home().at("submissions", name, "archive")));
    }
}
