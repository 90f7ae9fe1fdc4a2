package org.landledger.workspace.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.Rename;
import org.landledger.tables.Renames;
import org.landledger.tables.UnknownName;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.web.Visit;

/** Takes the files of one form to an inventory, with the renames that the form asks for. */
final class Delivery implements Closeable {
    private static final String CSV = "text/csv";

    private final Visit visit;
    private final Link inventory;
    private final int base;
    private final Renames renames;
    private final ScratchZip zip;
    private @Nullable Path whole;

    /**
     * Prepares a delivery.
     *
     * @param base the revision that the form was opened at, whose other tables CSV files leave as they are
     */
    Delivery(Visit visit, Link inventory, int base) throws IOException {
        this.visit = visit;
        this.inventory = inventory;
        this.base = base;
        this.renames = NameMapping.askedFor(visit);
        this.zip = new ScratchZip();
    }

    private record Stored(boolean changed) {}

    private record Opened(int id) {}

    /** Makes a revision, and tells whether the tables changed. */
    boolean write(String reason) throws IOException {
        Optional<TableSpec> table = loneTable();
        Link target = table.map(one -> inventory.at("tables", one.name())).orElse(renaming(inventory.at("files")));
        return send("PUT", target.with("reason", reason), Stored.class).changed();
    }

    /** Opens a proposal, and gives its id. */
    int propose(String reason) throws IOException {
        Link target = renaming(inventory.at("proposals"))
                .with("table", loneTable().map(TableSpec::name).orElse(null))
                .with("reason", reason);
        return send("POST", target, Opened.class).id();
    }

    /** The fields to show beside a refusal. Only files that were read and found at fault are searched for names. */
    NameMapping mappingAfter(Refusal refusal) throws IOException {
        List<UnknownName> unknown = refusal.findings().isEmpty()
                ? List.of()
                : List.of(visit.api()
                        .upload(
                                "POST",
                                renaming(Link.to("imports", "unknown-names")),
                                ScratchZip.MEDIA_TYPE,
                                whole(),
                                UnknownName[].class));
        return NameMapping.of(renames, unknown, visit.texts());
    }

    private <T> T send(String method, Link target, Class<T> answer) throws IOException {
        Api api = base > 0 ? visit.api().basedOn(base) : visit.api();
        return loneTable().isPresent()
                ? api.upload(method, target, CSV, files().first(), answer)
                : api.upload(method, target, ScratchZip.MEDIA_TYPE, whole(), answer);
    }

    /** One table goes by itself, which spares fetching the others. The API renames only in whole inventories. */
    private Optional<TableSpec> loneTable() {
        return files().onlyTable().filter(table -> base > 0 && renames.all().isEmpty());
    }

    private Path whole() throws IOException {
        ChosenFiles files = files();
        if (files.isWhole()) {
            return files.first();
        }
        if (whole == null) {
            zip.add(files.all());
            if (base > 0) {
                zip.addFrom(
                        visit.api()
                                .open(inventory.at("files").with("revision", base))
                                .body(),
                        name -> !files.replaces(name));
            }
            whole = zip.finish();
        }
        return whole;
    }

    private ChosenFiles files() {
        ChosenFiles files = ChosenFiles.of(visit);
        Optional<String> fault = files.fault(visit.texts(), base > 0);
        if (fault.isPresent()) {
            throw new Refusal(400, fault.get());
        }
        return files;
    }

    private Link renaming(Link link) {
        Link longer = link;
        for (Rename rename : renames.all()) {
            longer = longer.adding("rename", rename.line());
        }
        return longer;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
