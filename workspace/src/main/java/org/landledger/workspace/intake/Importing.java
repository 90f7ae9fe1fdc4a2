package org.landledger.workspace.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.landledger.imports.draft.Imported;
import org.landledger.imports.mapping.Mapping;
import org.landledger.workspace.api.Head;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Turns other people's files into tables, to download or to start an inventory from. Each step sends the files anew. */
public final class Importing implements Section {
    /**
     * The page's model.
     *
     * @param notes what a trial assumed and left to fill in; blank unless there was one and it gave tables
     */
    public record View(ImportChoices choices, Legend legend, String notes, boolean isComplete) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/imports", visit -> page(visit, Legend.of(visit.form()), "", false));
        routes.post("/imports", Importing::step);
    }

    private static Page page(Visit visit, Legend legend, String notes, boolean isComplete) {
        View view = new View(ImportChoices.offered(visit.texts()), legend, notes, isComplete);
        return Page.of("intake/imports", visit.text("intake.import"), view);
    }

    private static Reply step(Visit visit) throws IOException {
        String step = visit.form().text("step");
        Legend legend = Legend.of(visit.form());
        try {
            if (step.equals("map") || !legend.entries().isEmpty()) {
                legend = Legend.read(
                        send(visit, Link.to("imports", "mapping"), legend).body());
            }
            byte[] mapping = legend.csv();
            return switch (step) {
                case "map" -> page(visit, legend, "", false);
                case "mapping" -> new Download(Mapping.FILE_NAME, "text/csv; charset=utf-8", out -> out.write(mapping));
                case "download" -> Download.of("imported.zip", tables(visit, legend));
                case "create" -> create(visit, legend);
                default -> trial(visit, legend);
            };
        } catch (Refusal refusal) {
            return page(visit, legend, "", false).refused(refusal);
        }
    }

    private static Page trial(Visit visit, Legend legend) throws IOException {
        HttpResponse<InputStream> tables = tables(visit, legend);
        boolean isComplete = tables.headers().allValues("Landledger-To-Fill-In").contains("0");
        return page(visit, legend, notes(tables.body()), isComplete);
    }

    private static String notes(InputStream tables) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(tables)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(Imported.NOTES)) {
                    return new String(zip.readAllBytes(), StandardCharsets.UTF_8).strip();
                }
            }
        }
        throw new IOException("The import has no " + Imported.NOTES);
    }

    private static Reply create(Visit visit, Legend legend) throws IOException {
        String name = visit.form().text("name");
        Inventories.requireFree(visit, name);
        Link inventory = Link.to("inventories", name);
        try (ScratchZip zip = new ScratchZip()) {
            zip.addFrom(tables(visit, legend).body(), file -> true);
            visit.api().upload("PUT", inventory.at("files"), ScratchZip.MEDIA_TYPE, zip.finish(), Head.class);
        }
        return Redirect.to(inventory, visit.text("intake.created"));
    }

    private static HttpResponse<InputStream> tables(Visit visit, Legend legend) throws IOException {
        return send(visit, Link.to("imports"), legend);
    }

    /** The form's mapping goes in first, so that it holds over a saved one among the files. */
    private static HttpResponse<InputStream> send(Visit visit, Link route, Legend legend) throws IOException {
        try (ScratchZip zip = new ScratchZip()) {
            if (!legend.entries().isEmpty()) {
                zip.add(Mapping.FILE_NAME, new ByteArrayInputStream(legend.csv()));
            }
            zip.add(ChosenFiles.of(visit).all());
            Link link = ImportChoices.addTo(route, visit.form());
            return visit.api().stream("POST", link, ScratchZip.MEDIA_TYPE, BodyPublishers.ofFile(zip.finish()));
        }
    }
}
