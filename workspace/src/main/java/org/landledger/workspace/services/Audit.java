package org.landledger.workspace.services;

import java.util.Comparator;
import org.landledger.events.audit.ComparedLogs;
import org.landledger.events.audit.ComparedLogs.Alteration;
import org.landledger.events.audit.ComparedLogs.Held;
import org.landledger.events.audit.ComparedLogs.Verdict;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The audit reads every log, and so has a page of its own that nothing refreshes. */
public final class Audit implements Section {
    /** A row for each log and copy, and the verdict on them all. */
    public record View(DataTable table, boolean isIntact) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/services/audit", this::show);
    }

    private Page show(Visit visit) {
        ComparedLogs compared = ComparedLogs.asking(service ->
                visit.api().get(Link.to("operations", service.id(), "log", "audit"), ComparedLogs.Answer.class));
        DataTable table = table(compared, visit.texts());
        return Page.of("services/audit", visit.text("services.audit"), new View(table, compared.isIntact()), table);
    }

    static DataTable table(ComparedLogs compared, Texts texts) {
        DataTable table = new DataTable("audit", texts.get("services.logs"))
                .textColumn(texts.get("services.log"))
                .textColumn(texts.get("services.heldBy"))
                .numberColumn(texts.get("services.sound"), texts.get("services.entries"))
                .textColumn(texts.get("services.verdict"))
                .textColumn(texts.get("services.detail"));
        compared.logs().stream()
                .sorted(Comparator.comparing((Held held) -> held.found().log()).thenComparing(Held::isCopy))
                .forEach(held -> table.row(
                        Cell.text(held.found().log()).styled("nowrap"),
                        Cell.text(texts.get(held.isCopy() ? "services.copy" : "services.original", held.service()))
                                .styled("nowrap"),
                        Cell.number((double) held.found().entries(), 0),
                        badge(compared.verdictOn(held), texts),
                        Cell.text(detail(compared, held, texts)).styled("muted wide")));
        return table;
    }

    private static Cell badge(Verdict verdict, Texts texts) {
        return Cell.badge(texts.get("services.verdict." + verdict), verdict.isFault() ? "bad" : "good");
    }

    private static String detail(ComparedLogs compared, Held held, Texts texts) {
        Alteration altered = held.found().firstAltered();
        return altered == null
                ? texts.get(
                        "services.detail." + compared.verdictOn(held),
                        compared.originalOf(held).entries() + 1)
                : texts.get("services.detail.ALTERED", altered.position(), altered.cause());
    }
}
