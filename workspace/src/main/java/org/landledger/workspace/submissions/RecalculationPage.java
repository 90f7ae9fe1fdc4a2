package org.landledger.workspace.submissions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/**
 * What moved the figures from one side to another. {@code ?from=} and {@code ?to=} are each a submission or a run; they
 * default to the last submission and the current figures.
 */
public final class RecalculationPage implements Section {
    private static final String ALL_LAND = "all";
    private static final List<String> SCOPES = List.of("own", ALL_LAND);

    /** The choices of the form at the top. */
    public record Choices(List<Option> from, List<Option> to, List<Option> scopes, List<Option> years) {}

    /** A figure in large print. */
    public record Headline(String label, String value) {}

    /** What is shown if anything moved in a year that both sides have. */
    public record Movement(
            List<Headline> headlines, Chart waterfall, Chart series, DataTable categories, DataTable years) {
        List<Figure> figures() {
            return List.of(waterfall, series, categories, years);
        }
    }

    /** What the page shows. */
    public record Model(
            Choices choices,
            List<String> notes,
            @Nullable Movement movement,
            DataTable changes,
            Link csv,
            Link table8) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/recalculation", RecalculationPage::show);
        routes.get("/inventories/:name/recalculation/:file", RecalculationPage::file);
    }

    private static Reply show(Visit visit) {
        String title = visit.text("submissions.recalculation");
        List<String> sealed =
                Submission.allOf(visit).stream().map(Submission::name).toList();
        if (sealed.isEmpty() && visit.query("from").isEmpty()) {
            return Page.of("submissions/nothing-to-compare", title, title);
        }
        String from = visit.query("from").isEmpty() ? sealed.get(0) : visit.query("from");
        return visit.query("to").isEmpty()
                ? visit.withRun(title, run -> compare(visit, sealed, from, run.id()))
                : compare(visit, sealed, from, visit.query("to"));
    }

    private static Page compare(Visit visit, List<String> sealed, String from, String to) {
        Map<String, String> sides = Map.of("from", from, "to", to);
        Account account = Account.fetch(visit.api(), visit.home().at("account").withAll(sides));
        Recalculation scoped =
                scoped(visit, Recalculation.of(account.differences().items()));
        RecalculationFigures figures =
                new RecalculationFigures(visit, label(visit, from, account.from()), label(visit, to, account.to()));
        Optional<Integer> year = year(visit, scoped);
        Optional<Movement> movement =
                year.map(shown -> figures.movement(scoped, shown, account.to().run()));
        Choices choices = new Choices(
                options(sealed, from, figures.from()),
                options(sealed, visit.query("to"), figures.to()),
                Option.of(SCOPES, scope -> visit.text("submissions.scope." + scope), visit.query("scope")),
                scoped.years().stream()
                        .map(each -> new Option(each.toString(), each.toString(), year.equals(Optional.of(each))))
                        .toList());
        DataTable changes = figures.changes(account.changes());
        Link files = visit.home().at("recalculation");
        Model model = new Model(
                choices,
                notes(visit, account),
                movement.orElse(null),
                changes,
                files.at("recalculation.csv").withAll(sides),
                files.at("table8.xlsx").withAll(sides));
        return Page.of("submissions/recalculation", visit.text("submissions.recalculation"), model, changes)
                .offering(movement.map(Movement::figures).orElse(List.of()));
    }

    private static Recalculation scoped(Visit visit, Recalculation whole) {
        return visit.query("scope").equals(ALL_LAND) ? whole : whole.ofCroplandAndGrassland();
    }

    /** The form keeps its year when other sides are chosen, and those may not have it. */
    private static Optional<Integer> year(Visit visit, Recalculation recalculation) {
        int asked = visit.query("year", 0);
        return recalculation.yearOfInterest().map(moved -> recalculation.years().contains(asked) ? asked : moved);
    }

    private static String label(Visit visit, String side, Account.Party party) {
        return side.equalsIgnoreCase(party.run())
                ? visit.text("submissions.side.revision", party.revision())
                : visit.text("submissions.one", side);
    }

    /** The submissions, and the chosen side too if it is a run. */
    private static List<Option> options(List<String> sealed, String chosen, String chosenLabel) {
        return Option.of(
                Stream.concat(sealed.stream(), Stream.of(chosen))
                        .filter(side -> !side.isEmpty())
                        .distinct()
                        .toList(),
                side -> sealed.contains(side) ? side : chosenLabel,
                chosen);
    }

    private static List<String> notes(Visit visit, Account account) {
        List<String> notes = new ArrayList<>(account.notes());
        String unmatched = Recalculation.unmatchedYears(account.differences().items()).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!unmatched.isEmpty()) {
            notes.add(visit.text("submissions.unmatched", unmatched));
        }
        return notes;
    }

    private static Reply file(Visit visit) {
        Link file = visit.home()
                .at("account", visit.path("file"))
                .with("from", visit.query("from"))
                .with("to", visit.query("to"));
        return Download.of(visit.path("file"), visit.api().open(file));
    }
}
