package org.landledger.workspace.factors;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.api.Rights.Right;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.api.Standing;
import org.landledger.workspace.rows.Row;
import org.landledger.workspace.rows.TableSite;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** An inventory's factors: national values beside their defaults, and where each is used. */
public final class FactorPages implements Section {
    private static final int STRATA_NAMED = 1;
    private static final int ROWS = 25;

    /** The page's filters and tables. */
    public record Model(
            List<Option> factors, List<Option> strata, DataTable national, DataTable defaults, Link newRow) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/factors", FactorPages::show);
    }

    private static Reply show(Visit visit) {
        TableSite site = TableSite.inInventory(visit.home(), CoreTables.FACTORS);
        List<Use> all = uses(visit, site);
        String factor = visit.query("factor");
        String stratum = visit.query("stratum");
        List<Use> shown = all.stream()
                .filter(use -> factor.isEmpty() || use.factor().equals(factor))
                .filter(use -> stratum.isEmpty() || use.strata().contains(stratum))
                .toList();
        FactorWords words = new FactorWords(visit.texts());
        Model model = new Model(
                Option.of(
                        all.stream()
                                .map(Use::factor)
                                .distinct()
                                .sorted(Comparator.comparing(words::name))
                                .toList(),
                        words::name,
                        factor),
                Option.of(
                        all.stream()
                                .flatMap(use -> use.strata().stream())
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .sorted()
                                .toList(),
                        name -> name,
                        stratum),
                national(
                        visit,
                        site,
                        shown.stream()
                                .filter(use -> !use.origin().equals(Use.DEFAULT))
                                .toList()),
                defaults(
                        visit,
                        site,
                        shown.stream()
                                .filter(use -> use.origin().equals(Use.DEFAULT))
                                .toList()),
                site.newRow(Map.of("factor", factor)));
        return Page.of("factors/inventory", visit.text("factors.title"), model, model.national(), model.defaults());
    }

    private static List<Use> uses(Visit visit, TableSite site) {
        Run run = visit.standing().run();
        List<Use> used =
                run == null ? List.of() : visit.api().all(visit.home().at("runs", run.id(), "factors"), Use.class);
        Map<String, List<Use>> byFactor = used.stream().collect(Collectors.groupingBy(Use::factor));
        return Stream.concat(
                        visit.api().all(site.api().at("rows"), Row.class).stream()
                                .map(row ->
                                        Use.ofOwn(row.cells(), byFactor.getOrDefault(row.text("factor"), List.of()))),
                        used.stream().filter(use -> !use.origin().equals(Use.OWN)))
                .toList();
    }

    private static DataTable national(Visit visit, TableSite site, List<Use> uses) {
        FactorWords words = new FactorWords(visit.texts());
        DataTable table = start(visit, "national")
                .numberColumn(visit.text("factors.nationalValue"), "")
                .numberColumn(visit.text("factors.default"), "");
        Stream.of("unit", "usedIn", "source", "givenIn")
                .forEach(column -> table.textColumn(visit.text("factors." + column)));
        String set = visit.head().factorSet();
        for (Use use : uses) {
            boolean isShared = use.origin().equals(Use.SHARED);
            Cell name = Cell.text(words.name(use.factor()));
            table.row(
                    !isShared
                            ? name.linkedTo(site.row(use.cells()))
                            : set == null
                                    ? name
                                    : name.linkedTo(TableSite.ofSet(Link.to("factor-sets", set))
                                            .row(use.cells())),
                    words.keys(use.keys()),
                    FactorWords.value(use.value()),
                    words.range(use.defaults()),
                    words.unit(use.unit()),
                    where(visit, use),
                    Cell.text(use.source()),
                    Cell.text(visit.text(isShared ? "factors.givenIn.set" : "factors.givenIn.own")));
        }
        return table;
    }

    private static DataTable defaults(Visit visit, TableSite site, List<Use> uses) {
        FactorWords words = new FactorWords(visit.texts());
        Paged<Use> page =
                visit.isDownload() ? Paged.of(uses, 0, uses.size()) : Paged.of(uses, visit.query("offset", 0), ROWS);
        DataTable table = start(visit, "defaults")
                .numberColumn(visit.text("factors.default"), "")
                .numberColumn(visit.text("factors.interval"), "")
                .paged(page, visit.here());
        Stream.of("unit", "usedIn", "source").forEach(column -> table.textColumn(visit.text("factors." + column)));
        for (Use use : page.items()) {
            Cell name = Cell.text(words.name(use.factor()));
            table.row(
                    visit.may(Right.PROPOSE)
                            ? name.linkedTo(site.newRow(use.cells()).with("unit", use.unit()))
                            : name,
                    words.keys(use.keys()),
                    FactorWords.value(use.value()),
                    words.interval(use.low(), use.high()),
                    words.unit(use.unit()),
                    where(visit, use),
                    Cell.text(use.source()).styled("muted"));
        }
        return table;
    }

    private static DataTable start(Visit visit, String id) {
        return new DataTable(id, visit.text("factors." + id))
                .noting(visit.text("factors." + id + (visit.may(Right.PROPOSE) ? ".note.editable" : ".note")))
                .orElse(visit.text("factors." + id + ".none"))
                .textColumn(visit.text("factors.factor"))
                .textColumn(visit.text("factors.appliesTo"));
    }

    /** A long list is a count, which leads to the view of that factor alone, where it is spelled out. */
    private static Cell where(Visit visit, Use use) {
        if (use.strata().isEmpty()) {
            Standing standing = visit.standing();
            boolean isKnown = standing.run() != null && !standing.outOfDate();
            return isKnown ? Cell.badge(visit.text("factors.unused"), "warn") : Cell.text(Digits.NONE);
        } else if (use.strata().size() > STRATA_NAMED && visit.query("factor").isEmpty() && !visit.isDownload()) {
            return Cell.text(visit.text("factors.strata", use.strata().size()))
                    .linkedTo(visit.here().without("offset").with("factor", use.factor()))
                    .styled("nowrap");
        }
        return Cell.text(use.strata().stream()
                .map(name -> name.isEmpty() ? visit.text("factors.noStratum") : name)
                .collect(Collectors.joining(", ")));
    }
}
