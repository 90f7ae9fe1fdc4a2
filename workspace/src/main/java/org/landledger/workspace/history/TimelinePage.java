package org.landledger.workspace.history;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.submissions.Submission;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Pager;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** All that took effect in an inventory or a factor set, newest first. */
public final class TimelinePage implements Section {
    private static final int PAGE_SIZE = 50;

    /** What the page shows. */
    public record Model(List<Moment> moments, Pager pager) {}

    private record Change(
            int revision, Instant time, String author, String agency, String reason, int proposal, String approver) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/history", TimelinePage::show);
        routes.get("/factor-sets/:name/history", TimelinePage::show);
    }

    private static Page show(Visit visit) {
        List<Moment> all = Stream.of(
                        changes(visit, visit.home(), "revision", visit.name()), ofSharedSet(visit), seals(visit))
                .flatMap(moments -> moments)
                .sorted(Comparator.comparing(Moment::time).reversed())
                .toList();
        Paged<Moment> page = Paged.of(all, visit.query("offset", 0), PAGE_SIZE);
        return Page.of(
                "history/timeline",
                visit.text("history.title"),
                new Model(page.items(), new Pager(page, visit.here())),
                table(visit, all));
    }

    private static Stream<Moment> changes(Visit visit, Link owner, String kind, String name) {
        return visit.api().all(owner.at("changes"), Change.class).stream()
                .map(change -> new Moment(
                        change.time(),
                        kind,
                        visit.text("history." + kind, change.revision(), name),
                        owner.at("history", change.revision()),
                        change.author() + (change.agency().isEmpty() ? "" : " · " + change.agency()),
                        change.reason(),
                        change.proposal() == 0
                                ? null
                                : new Moment.Approval(
                                        change.proposal(),
                                        owner.at("proposals", change.proposal()),
                                        change.approver())));
    }

    private static Stream<Moment> ofSharedSet(Visit visit) {
        String set = visit.head().factorSet();
        return set == null || set.isEmpty() ? Stream.empty() : changes(visit, Link.to("factor-sets", set), "set", set);
    }

    private static Stream<Moment> seals(Visit visit) {
        // An empty inventory has none, and reporting-service may not have heard of it yet.
        if (!visit.isInInventory() || visit.head().revision() == 0) {
            return Stream.empty();
        }
        return Submission.allOf(visit).stream()
                .map(submission -> new Moment(
                        submission.sealedAt(),
                        "submission",
                        visit.text("history.submission", submission.name(), submission.revision()),
                        visit.home().at("submissions", submission.name()),
                        submission.sealedBy(),
                        submission.reason(),
                        null));
    }

    private static DataTable table(Visit visit, List<Moment> moments) {
        DataTable table = new DataTable("timeline", visit.text("history.timeline"));
        Stream.of("when", "what", "author", "reason", "proposal", "approver")
                .forEach(column -> table.textColumn(visit.text("history.column." + column)));
        for (Moment moment : moments) {
            Moment.Approval approval = moment.approval();
            table.row(
                    Cell.text(moment.time().toString()),
                    Cell.text(moment.title()),
                    Cell.text(moment.author()),
                    Cell.text(moment.reason()),
                    approval == null ? Cell.BLANK : Cell.number(approval.proposal(), 0),
                    approval == null ? Cell.BLANK : Cell.text(approval.approver()));
        }
        return table;
    }
}
