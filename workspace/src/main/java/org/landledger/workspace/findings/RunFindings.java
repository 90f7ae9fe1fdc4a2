package org.landledger.workspace.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Remark;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The findings of the newest run that has ended, by severity and table. */
public final class RunFindings implements Section {
    private static final int PAGE = 100;
    private static final List<String> SEVERITIES =
            Stream.of(Severity.values()).map(Severity::id).toList();

    /** The page's model. */
    public record View(List<Option> severities, List<Option> tables, DataTable table) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/findings", RunFindings::show);
    }

    private static Reply show(Visit visit) {
        Run newest = visit.standing().headRun();
        return newest != null && newest.hasFailed()
                ? page(visit, newest)
                : visit.withRun(visit.text("findings.title"), run -> page(visit, run));
    }

    private static Page page(Visit visit, Run run) {
        List<Remark> all = findings(visit, run);
        List<Remark> ofTable = keep(all, Remark::table, visit.query("table"));
        List<Remark> kept = keep(ofTable, Remark::severity, visit.query("severity"));
        Paged<Remark> shown = visit.isDownload()
                ? Paged.of(kept, 0, Integer.MAX_VALUE)
                : Paged.of(kept, visit.query("offset", 0), PAGE);
        DataTable table = table(visit, run, shown.items())
                .paged(shown, visit.here())
                .orElse(visit.text(all.isEmpty() && !run.hasFailed() ? "findings.clean" : "findings.none"));
        List<String> tables = all.stream()
                .map(Remark::table)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        View view = new View(tabs(visit, ofTable), Option.of(tables, visit.texts()::word, visit.query("table")), table);
        return Page.of("findings/list", visit.text("findings.title"), view, table);
    }

    /** A run that broke down has no findings, only its reason. */
    private static List<Remark> findings(Visit visit, Run run) {
        try {
            return visit.api().all(visit.home().at("runs", run.id(), "findings"), Remark.class);
        } catch (Refusal refusal) {
            if (refusal.status() != 409) {
                throw refusal;
            }
            return List.of(new Remark(Severity.ERROR.id(), "", "", "", refusal.detail()));
        }
    }

    private static List<Remark> keep(List<Remark> findings, Function<Remark, String> part, String wanted) {
        return findings.stream()
                .filter(finding -> wanted.isEmpty() || part.apply(finding).equals(wanted))
                .toList();
    }

    private static List<Option> tabs(Visit visit, List<Remark> findings) {
        return Stream.concat(Stream.of(""), SEVERITIES.stream())
                .map(severity -> new Option(
                        visit.here()
                                .without("offset")
                                .with("severity", severity)
                                .toString(),
                        visit.text(
                                "findings." + (severity.isEmpty() ? "all" : severity),
                                keep(findings, Remark::severity, severity).size()),
                        severity.equals(visit.query("severity"))))
                .toList();
    }

    private static DataTable table(Visit visit, Run run, List<Remark> findings) {
        DataTable table = new DataTable("findings", visit.text("findings.caption", run.revision()))
                .noting(visit.text("findings.rows"));
        Stream.of("severity", "table", "row", "column", "message")
                .forEach(column -> table.textColumn(visit.text("findings." + column)));
        boolean mayAccept = !visit.isDownload()
                && visit.may(Rights.Right.PROPOSE)
                && findings.stream().map(Acceptance::of).anyMatch(Optional::isPresent);
        if (mayAccept) {
            table.textColumn(visit.text("findings.action"));
        }
        for (Remark finding : findings) {
            List<Cell> cells = new ArrayList<>(cells(visit, finding));
            if (mayAccept) {
                cells.add(Acceptance.of(finding)
                        .map(acceptance ->
                                Cell.text(visit.text("findings.accept")).linkedTo(acceptance.form(visit.home())))
                        .orElse(Cell.BLANK));
            }
            table.row("", cells);
        }
        return table;
    }

    private static List<Cell> cells(Visit visit, Remark finding) {
        String tone = finding.isError() ? "bad" : finding.severity().equals(Severity.WARNING.id()) ? "warn" : "info";
        Cell table = Cell.text(finding.table()).styled("nowrap");
        return List.of(
                Cell.badge(visit.texts().word(finding.severity()), tone),
                Catalogue.named(finding.table()).isPresent()
                        ? table.linkedTo(visit.home().at("data", finding.table()))
                        : table,
                Cell.text(finding.row()),
                Cell.text(finding.column()),
                Cell.text(finding.message()).styled("wide"));
    }
}
