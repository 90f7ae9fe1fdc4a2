package org.landledger.workspace.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/**
 * The estimates that a sum is made of.
 *
 * @param category one of {@link Codes}
 * @param source blank for all
 * @param stratum blank for the nation
 */
public record Selection(String category, String source, Quantity quantity, String stratum) {
    public static Selection netOf(String category) {
        return new Selection(category, "", Quantity.CO2E, "");
    }

    /** Reads the address. Areas are the quantity of land, and CO2e is that of the rest unless another is named. */
    public static Selection asked(Visit visit) {
        String category = visit.query("category").isEmpty() ? Codes.ALL : visit.query("category");
        String source = visit.query("source").equals("all") ? "" : visit.query("source");
        String quantity = visit.query("quantity");
        if (!Codes.isKnown(category)) {
            throw new Refusal(400, visit.text("results.unknownCategory", category));
        }
        Quantity usual = source.equals(Source.LAND.id()) ? Quantity.AREA : Quantity.CO2E;
        return new Selection(
                category,
                source,
                quantity.isEmpty()
                        ? usual
                        : Quantity.ofId(quantity)
                                .filter(Quantity::isEstimate)
                                .orElseThrow(() -> new Refusal(400, visit.text("results.unknownQuantity", quantity))),
                visit.query("stratum"));
    }

    /** The part of it that is one group of a split. */
    public Selection within(Split split, String group) {
        return switch (split) {
            case CATEGORY -> new Selection(group, source, quantity, stratum);
            case SOURCE -> new Selection(category, group, quantity, stratum);
            case GAS -> new Selection(category, source, Quantity.ofId(group).orElseThrow(), stratum);
            case STRATUM -> new Selection(category, source, quantity, group);
        };
    }

    public Totals totals(Visit visit, String run, Split split) {
        Link totals = on(visit.home().at("runs", run, "totals")).with("by", split.id());
        return new Totals(visit.api().all(totals, Total.class));
    }

    /** A page or a route of the API, with this selection as its query. */
    public Link on(Link address) {
        return address.with("category", category)
                .with("source", source)
                .with("quantity", quantity.id())
                .with("stratum", stratum);
    }

    public Link explanation(Link inventory, int year) {
        return on(inventory.at("explanation").with("year", year));
    }

    public Unit unit(Texts texts, Totals totals) {
        return Unit.fitting(unitOf(texts, quantity), totals.amounts());
    }

    public static String unitOf(Texts texts, Quantity quantity) {
        return quantity.unit().equals("t") ? "t " + texts.word(quantity.id()) : quantity.unit();
    }

    /** The sign convention of its quantity, as a sentence; blank for areas. */
    public String sign(Texts texts) {
        return switch (quantity) {
            case AREA -> "";
            case CARBON_CHANGE -> texts.get("results.sign.carbon");
            default -> texts.get("common.sign");
        };
    }

    public String name(Texts texts) {
        return Stream.of(Codes.name(texts, category), source.isEmpty() ? "" : texts.word(source), stratum)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** The selections that this one is a part of, from the widest down. */
    public List<Selection> wider() {
        List<Selection> wider = new ArrayList<>();
        Codes.above(category).forEach(code -> wider.add(new Selection(code, "", quantity, "")));
        if (!source.isEmpty() || !stratum.isEmpty()) {
            wider.add(new Selection(category, "", quantity, ""));
        }
        if (!source.isEmpty() && !stratum.isEmpty()) {
            wider.add(within(Split.STRATUM, ""));
        }
        return wider;
    }

    /** The way back up, as links to the same kind of page. */
    public List<Option> crumbs(Texts texts, Link page) {
        return wider().stream()
                .map(step -> new Option(
                        step.on(page).toString(),
                        step.source.isEmpty() ? Codes.name(texts, step.category) : texts.word(step.source),
                        false))
                .toList();
    }
}
