package org.landledger.workspace.factors;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.Setting;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The default factors of each edition of the Guidelines. */
public final class EditionPages implements Section {
    private static final Link EDITIONS = Link.to("editions");

    private record Volume(String id, String title, List<String> factors) {}

    private record Value(
            Map<String, String> keys,
            String value,
            String low,
            String high,
            String unit,
            String source,
            String checked) {}

    /** The page's filters and table. */
    public record Model(List<Option> editions, List<Option> factors, DataTable table) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/editions", EditionPages::show);
    }

    private static Reply show(Visit visit) {
        String id = visit.query("edition").isEmpty() ? Setting.EDITION.fallback() : visit.query("edition");
        Volume edition = visit.api().get(EDITIONS.at(id), Volume.class);
        String factor = visit.query("factor").isEmpty() ? edition.factors().get(0) : visit.query("factor");
        FactorWords words = new FactorWords(visit.texts());
        Model model = new Model(
                visit.api().all(EDITIONS, Volume.class).stream()
                        .map(other ->
                                new Option(other.id(), other.title(), other.id().equals(id)))
                        .toList(),
                Option.of(
                        Stream.concat(edition.factors().stream(), Stream.of(factor))
                                .distinct()
                                .sorted(Comparator.comparing(words::name))
                                .toList(),
                        words::name,
                        factor),
                values(visit, edition, factor));
        return Page.of("factors/editions", visit.text("factors.editions"), model, model.table());
    }

    private static DataTable values(Visit visit, Volume edition, String factor) {
        FactorWords words = new FactorWords(visit.texts());
        DataTable table = new DataTable("defaults", words.name(factor))
                .noting(visit.text("factors.editions.code", factor))
                .orElse(visit.text("factors.editions.none"))
                .textColumn(visit.text("factors.appliesTo"))
                .numberColumn(visit.text("factors.default"), "")
                .numberColumn(visit.text("factors.interval"), "");
        Stream.of("unit", "source", "checked").forEach(column -> table.textColumn(visit.text("factors." + column)));
        if (edition.factors().contains(factor)) {
            for (Value row : visit.api().all(EDITIONS.at(edition.id(), "factors", factor), Value.class)) {
                table.row(
                        words.keys(row.keys()),
                        FactorWords.value(Objects.requireNonNullElse(number(row.value()), Double.NaN)),
                        words.interval(number(row.low()), number(row.high())),
                        words.unit(row.unit()),
                        Cell.text(row.source()),
                        Cell.badge(
                                visit.text("factors.checked." + row.checked()),
                                row.checked().equals("recalled") ? "warn" : "plain"));
            }
        }
        return table;
    }

    private static @Nullable Double number(String cell) {
        return cell.isEmpty() ? null : Double.valueOf(cell);
    }
}
