package org.landledger.workspace.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.results.Breakdown;
import org.landledger.workspace.results.Codes;
import org.landledger.workspace.results.Selection;
import org.landledger.workspace.results.Total;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Texts;

/** The few figures at the head of the overview. */
public final class Headlines {
    private final Breakdown net;
    private final Texts texts;
    private final Link inventory;
    private final Unit unit;
    private final int first;
    private final int last;

    /** One figure, with the page that says more. */
    public record Stat(String id, String label, String figure, String unit, String note, Link link) {}

    /** The breakdown must have a year. */
    Headlines(Breakdown net, Texts texts, Link inventory) {
        this.net = net;
        this.texts = texts;
        this.inventory = inventory;
        this.unit = net.unit(texts);
        this.first = net.years().get(0);
        this.last = net.years().get(net.years().size() - 1);
    }

    List<Stat> all(Bands bands, Optional<LastSubmission> submission) {
        return Stream.of(
                        Optional.of(level(bands)),
                        change(),
                        submission.flatMap(this::recalculation),
                        largest("source", 1),
                        largest("sink", -1))
                .flatMap(Optional::stream)
                .toList();
    }

    private Stat level(Bands bands) {
        Total total = net.whole(last);
        String note = total.isPartial()
                ? texts.get("overview.partial")
                : Double.isNaN(bands.low(last))
                        ? Codes.name(texts, net.selection().category())
                        : texts.get("overview.interval", unit.of(bands.low(last)), unit.of(bands.high(last)));
        return new Stat(
                "net",
                texts.get(total.amount() < 0 ? "overview.netRemovals" : "overview.netEmissions", last),
                total.cell(unit).text(),
                unit.name(),
                note,
                net.selection().explanation(inventory, last));
    }

    /** A change from or to a figure that is partly not estimated would take that part for zero. */
    private Optional<Stat> change() {
        Total from = net.whole(first);
        Total to = net.whole(last);
        double change = to.amount() - from.amount();
        if (first == last || Double.isNaN(change)) {
            return Optional.empty();
        }
        boolean isPartial = from.isPartial() || to.isPartial();
        return Optional.of(new Stat(
                "change",
                texts.get("overview.change", first),
                signed(change) + (isPartial ? "*" : ""),
                unit.name(),
                from.amount() > 0 && to.amount() >= 0 && !isPartial
                        ? texts.get(
                                "overview.change.percent",
                                Digits.signed(100 * change / from.amount(), 1),
                                unit.of(from.amount()))
                        : texts.get("overview.change.from", from.cell(unit).text()),
                net.selection().on(inventory.at("results"))));
    }

    /** The difference in the last year that both have. */
    private Optional<Stat> recalculation(LastSubmission submission) {
        IntToDoubleFunction difference = year -> net.whole(year).amount()
                - submission.totals().of(net.selection().category(), year).amount();
        return net.years().stream()
                .filter(year -> !Double.isNaN(difference.applyAsDouble(year)))
                .max(Comparator.naturalOrder())
                .map(year -> new Stat(
                        "recalculation",
                        texts.get("overview.recalculation", year),
                        signed(difference.applyAsDouble(year)),
                        unit.name(),
                        texts.get("overview.recalculation.against", submission.name()),
                        inventory.at("recalculation").with("from", submission.name())));
    }

    private Optional<Stat> largest(String kind, int sign) {
        return net.categories().groups().stream()
                .filter(Codes::isFinest)
                .map(code -> net.categories().of(code, last))
                .filter(total -> sign * total.amount() > 0)
                .max(Comparator.comparingDouble(total -> sign * total.amount()))
                .map(total -> new Stat(
                        kind,
                        texts.get("overview.largest." + kind, last),
                        total.cell(unit).text(),
                        unit.name(),
                        Codes.name(texts, total.group()),
                        Selection.netOf(total.group()).explanation(inventory, last)));
    }

    private String signed(double amount) {
        return Digits.signed(amount / unit.size(), 1);
    }
}
