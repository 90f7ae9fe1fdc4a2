package org.landledger.workspace.history;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.ChangedRows;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.api.Standing;
import org.landledger.workspace.changes.ChangeTables;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** One revision of an inventory or a factor set: what it changed, its files, and the way back to it. */
public final class RevisionPage implements Section {
    private static final int WAIT_SECONDS = 60;

    /**
     * A revision as the API gives it.
     *
     * @param staged whether it only shows a proposal
     * @param upload the name of the file that it was made from; blank if none
     */
    public record Revision(
            int revision,
            int parent,
            String actor,
            Instant time,
            String reason,
            boolean staged,
            @Nullable Approval approval,
            String upload,
            Paged<ChangedRows> changes) {}

    /** The proposal that a revision came from. */
    public record Approval(int proposal, String author, String approver) {}

    /** What the page shows. A link is absent where a run that it needs is. */
    public record Model(
            Revision revision,
            Link address,
            boolean isCurrent,
            ChangeTables changes,
            @Nullable Link reports,
            @Nullable Link effect) {}

    private record RunRequest(int revision) {}

    private record Revert(int revertTo) {}

    private record Reverted(int revision, boolean changed) {}

    @Override
    public void addTo(Routes routes) {
        for (String owner : List.of("/inventories", "/factor-sets")) {
            String page = owner + "/:name/history/:revision";
            routes.get(page, RevisionPage::show);
            routes.post(page, visit -> visit.attempt(RevisionPage::revert, () -> show(visit)));
            routes.get(page + "/upload", RevisionPage::upload);
        }
        routes.post(
                "/inventories/:name/history/:revision/effect",
                visit -> visit.attempt(RevisionPage::effect, () -> show(visit)));
        routes.get("/inventories/:name/history/:revision/tables.xlsx", visit -> tables(visit, "files.xlsx", "xlsx"));
        routes.get("/inventories/:name/history/:revision/tables.zip", visit -> tables(visit, "files", "zip"));
        routes.get("/factor-sets/:name/history/:revision/tables.csv", visit -> tables(visit, "factors", "csv"));
    }

    private static Page show(Visit visit) {
        // Each fetch compares the two revisions whole, so the facts are taken from the one that brings the rows.
        AtomicReference<Revision> fetched = new AtomicReference<>();
        ChangeTables changes = ChangeTables.paged(visit, (offset, limit) -> {
            Revision page = fetch(visit, offset, limit);
            fetched.set(page);
            return page.changes();
        });
        Revision revision = Objects.requireNonNull(fetched.get());
        Optional<String> run = runOf(visit, revision.revision());
        Optional<Link> effect =
                run.flatMap(after -> runOf(visit, revision.parent()).map(before -> comparison(visit, before, after)));
        Model model = new Model(
                revision,
                visit.home().at("history", revision.revision()),
                revision.revision() == visit.head().revision(),
                changes,
                run.map(id -> visit.home().at("reports").with("run", id)).orElse(null),
                effect.orElse(null));
        return Page.of("history/revision", visit.text("history.revision", revision.revision()), model, changes);
    }

    private static Optional<String> runOf(Visit visit, int revision) {
        if (!visit.isInInventory() || revision == 0) {
            return Optional.empty();
        }
        return visit.api()
                .find(visit.home().at("results").with("revision", revision).with("limit", 1), Standing.class)
                .map(Standing::run)
                .map(Run::id);
    }

    /** A revision that another soon followed was never calculated to the end. */
    private static Reply effect(Visit visit) {
        Revision revision = fetch(visit, 0, 1);
        Run before = open(visit, revision.parent());
        Run after = open(visit, revision.revision());
        return Redirect.to(comparison(visit, awaitFigures(visit, before), awaitFigures(visit, after)));
    }

    private static Run open(Visit visit, int revision) {
        return visit.api().send("POST", visit.home().at("runs"), new RunRequest(revision), Run.class);
    }

    private static String awaitFigures(Visit visit, Run opened) {
        Run run = visit.api().get(visit.home().at("runs", opened.id()).with("wait", WAIT_SECONDS), Run.class);
        if (!run.state().equals("complete")) {
            String cause = run.hasFailed() ? "history.effect.failed" : "history.effect.slow";
            throw new Refusal(409, visit.text(cause, run.revision(), run.reason()));
        }
        return run.id();
    }

    private static Link comparison(Visit visit, String earlierRun, String laterRun) {
        return visit.home().at("recalculation").with("from", earlierRun).with("to", laterRun);
    }

    /** Made from the revision that was current when the form was drawn, so that it undoes no change unseen. */
    private static Reply revert(Visit visit) {
        int wanted = number(visit);
        String typed = visit.form().text("reason");
        String reason = visit.text(typed.isEmpty() ? "history.revert.button" : "history.revert.reason", wanted, typed);
        Reverted made = visit.api()
                .basedOn(visit.wholeNumber(visit.form().text("base")))
                .send("POST", visit.home().at("revisions").with("reason", reason), new Revert(wanted), Reverted.class);
        return made.changed()
                ? Redirect.to(
                        visit.home().at("history", made.revision()),
                        visit.text("history.revert.done", made.revision(), wanted))
                : Redirect.to(visit.home().at("history"), visit.text("history.revert.same", wanted));
    }

    private static Reply upload(Visit visit) {
        return Download.of(
                fetch(visit, 0, 1).upload(), visit.api().open(visit.home().at("revisions", number(visit), "upload")));
    }

    private static Reply tables(Visit visit, String route, String extension) {
        return Download.of(
                visit.name() + "-r" + number(visit) + "." + extension,
                visit.api().open(visit.home().at(route).with("revision", number(visit))));
    }

    private static Revision fetch(Visit visit, long offset, int limit) {
        Link link = visit.home().at("revisions", number(visit));
        return visit.api().get(link.with("offset", offset).with("limit", limit), Revision.class);
    }

    private static int number(Visit visit) {
        return visit.wholeNumber(visit.path("revision"));
    }
}
