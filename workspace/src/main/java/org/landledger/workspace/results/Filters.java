package org.landledger.workspace.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/** The choices of the form above the results. */
public record Filters(
        List<Option> quantities,
        List<Option> categories,
        List<Option> sources,
        List<Option> strata,
        List<Option> years) {
    static final String EVERY_YEAR = "all";

    private record StratumRow(String stratum) {}

    static Filters of(Visit visit, Run run, Breakdown shown) {
        Texts texts = visit.texts();
        Selection chosen = shown.selection();
        List<String> quantities = Stream.concat(Stream.of(Quantity.CO2E), Arrays.stream(Quantity.values()))
                .filter(Quantity::isEstimate)
                .map(Quantity::id)
                .distinct()
                .toList();
        List<String> years = Stream.concat(
                        Stream.of(EVERY_YEAR), shown.years().stream().map(String::valueOf))
                .toList();
        return new Filters(
                Option.of(quantities, texts::word, chosen.quantity().id()),
                Option.of(Codes.choices(), code -> Codes.name(texts, code), chosen.category()),
                Option.of(Arrays.stream(Source.values()).map(Source::id).toList(), texts::word, chosen.source()),
                Option.of(strata(visit, run), name -> name, chosen.stratum()),
                Option.of(
                        years,
                        year -> year.equals(EVERY_YEAR) ? texts.get("results.years.all") : year,
                        visit.query("year")));
    }

    private static List<String> strata(Visit visit, Run run) {
        Link rows = visit.home().at("tables", "strata", "rows").with("revision", run.revision());
        return visit.api().all(rows, StratumRow.class).stream()
                .map(StratumRow::stratum)
                .toList();
    }
}
