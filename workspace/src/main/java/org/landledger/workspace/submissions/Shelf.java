package org.landledger.workspace.submissions;

import java.util.List;
import java.util.stream.Stream;
import org.landledger.reports.UncertaintyFile;
import org.landledger.reports.format.ReportFormat;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.web.Visit;

/**
 * All that can be downloaded of one complete run.
 *
 * @param uncertainty the files of its newest finished analysis; none if it has had none
 */
public record Shelf(List<Item> reports, List<Item> files, List<Item> uncertainty) {

    /** A download. Its description may be blank. */
    public record Item(String label, String description, Link link) {}

    private record Analysis(String id, String state) {}

    static Shelf of(Visit visit, String run) {
        Link source = visit.home().at("runs", run);
        Link shelf = visit.home().at("reports", run);
        return new Shelf(
                Stream.of(ReportFormat.values())
                        .map(format -> new Item(
                                visit.text("submissions.report." + format.id()),
                                visit.text("submissions.report." + format.id() + ".about"),
                                shelf.at(format.id())))
                        .toList(),
                visit.api().all(source.at("files"), String.class).stream()
                        .map(name -> file(visit, shelf.at("files"), name))
                        .toList(),
                visit.api().all(source.at("analyses"), Analysis.class).stream()
                        .filter(analysis -> analysis.state().equals("complete"))
                        .limit(1)
                        .flatMap(analysis -> Stream.of(UncertaintyFile.values())
                                .map(file -> file(visit, shelf.at("analyses", analysis.id()), file.fileName())))
                        .toList());
    }

    private static Item file(Visit visit, Link folder, String name) {
        String key = "submissions.file." + name;
        return new Item(name, visit.texts().has(key) ? visit.text(key) : "", folder.at(name));
    }
}
