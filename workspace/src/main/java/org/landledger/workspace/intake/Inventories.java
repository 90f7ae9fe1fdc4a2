package org.landledger.workspace.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.folder.FileNames;
import org.landledger.workspace.api.Head;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The first page: the user's inventories, and the ways to start one. */
public final class Inventories implements Section {
    private static final String EXAMPLE = "Synthetic country";

    /** The page's model. */
    public record View(DataTable table, NameMapping mapping) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/", visit -> page(visit, NameMapping.NONE));
        routes.get("/inventories", visit -> Redirect.to(Link.HOME));
        routes.post("/inventories", Inventories::create);
        routes.post("/example", Inventories::loadExample);
        for (String template : List.of("template.xlsx", "template.zip")) {
            routes.get(
                    "/" + template, visit -> Download.of(template, visit.api().open(Link.to(template))));
        }
    }

    private static Page page(Visit visit, NameMapping mapping) {
        DataTable table = new DataTable("inventories", visit.text("intake.yours"))
                .textColumn(visit.text("intake.name"))
                .textColumn(visit.text("intake.factorSet"))
                .numberColumn(visit.text("intake.revision"), "");
        for (Head head : visit.api().all(Link.to("inventories"), Head.class)) {
            String set = Objects.requireNonNullElse(head.factorSet(), "");
            table.row(
                    Cell.text(head.name()).linkedTo(Link.to("inventories", head.name())),
                    set.isEmpty() ? Cell.text(Digits.NONE) : Cell.text(set).linkedTo(Link.to("factor-sets", set)),
                    head.revision() == 0
                            ? Cell.number(0, visit.text("intake.noData"))
                            : Cell.number(head.revision(), 0));
        }
        String title = visit.text(table.lines().isEmpty() ? "intake.welcome" : "intake.title");
        return Page.of("intake/inventories", title, new View(table, mapping), table);
    }

    private static Reply create(Visit visit) throws IOException {
        Link inventory = Link.to("inventories", visit.form().text("name"));
        try (Delivery delivery = new Delivery(visit, inventory, 0)) {
            try {
                requireFree(visit, visit.form().text("name"));
                delivery.write("");
                return Redirect.to(inventory, visit.text("intake.created"));
            } catch (Refusal refusal) {
                return page(visit, delivery.mappingAfter(refusal)).refused(refusal);
            }
        }
    }

    /** Sending files under a name that is in use would replace that inventory's tables. */
    static void requireFree(Visit visit, String name) {
        if (name.matches("\\.{0,2}") || name.contains("/")) {
            throw new Refusal(400, visit.text("intake.badName"));
        }
        if (hasData(visit, name)) {
            throw new Refusal(409, visit.text("intake.nameTaken", name));
        }
    }

    private static boolean hasData(Visit visit, String name) {
        return visit.api()
                .find(Link.to("inventories", name), Head.class)
                .filter(head -> head.revision() > 0)
                .isPresent();
    }

    private static Reply loadExample(Visit visit) throws IOException {
        Link inventory = Link.to("inventories", EXAMPLE);
        if (hasData(visit, EXAMPLE)) {
            return Redirect.to(inventory, visit.text("intake.example.there"));
        }
        try (ScratchZip zip = example()) {
            Link files = inventory.at("files").with("reason", visit.text("intake.example.reason"));
            visit.api().upload("PUT", files, ScratchZip.MEDIA_TYPE, zip.finish(), Head.class);
        }
        return Redirect.to(inventory, visit.text("intake.example.loaded"));
    }

    private static ScratchZip example() throws IOException {
        ScratchZip zip = new ScratchZip();
        for (TableSpec table : Catalogue.tables()) {
            String file = FileNames.of(table);
            try (InputStream in = Inventories.class.getResourceAsStream("/workspace/example/" + file)) {
                if (in != null) {
                    zip.add(file, in);
                }
            }
        }
        return zip;
    }
}
