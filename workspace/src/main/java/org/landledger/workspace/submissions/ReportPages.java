package org.landledger.workspace.submissions;

import java.util.function.Function;
import org.landledger.reports.format.ReportFormat;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The reports and files of a run, sealed or not. */
public final class ReportPages implements Section {

    /** What the page shows. */
    public record Model(Run run, Shelf shelf) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/reports", ReportPages::show);
        routes.get("/inventories/:name/reports/:run/:format", ReportPages::report);
        routes.get("/inventories/:name/reports/:run/files/:file", visit -> file(visit, source(visit)));
        routes.get(
                "/inventories/:name/reports/:run/analyses/:analysis/:file",
                visit -> file(visit, source(visit).at("analyses", visit.path("analysis"))));
    }

    private static Reply show(Visit visit) {
        String title = visit.text("submissions.reports");
        Function<Run, Reply> page =
                run -> Page.of("submissions/reports", title, new Model(run, Shelf.of(visit, run.id())));
        return visit.query("run").isEmpty()
                ? visit.withRun(title, page)
                : page.apply(visit.api().get(visit.home().at("runs", visit.query("run")), Run.class));
    }

    private static Reply report(Visit visit) {
        String format = visit.path("format");
        int revision = visit.api().get(source(visit), Run.class).revision();
        String ending = format.equals(ReportFormat.HTML.id()) ? "report.html" : format + ".zip";
        return Download.of(
                visit.name() + "-r" + revision + "-" + ending,
                visit.api().open(source(visit).at("reports", format)));
    }

    private static Reply file(Visit visit, Link owner) {
        return Download.of(visit.path("file"), visit.api().open(owner.at("files", visit.path("file"))));
    }

    private static Link source(Visit visit) {
        return visit.home().at("runs", visit.path("run"));
    }
}
