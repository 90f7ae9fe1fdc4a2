package org.landledger.workspace.explanation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.explanation.Step;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.results.Breakdown;
import org.landledger.workspace.results.Codes;
import org.landledger.workspace.results.Selection;
import org.landledger.workspace.results.Split;
import org.landledger.workspace.results.Total;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Explains any figure: a subtotal by its parts, and one source of one category by its tree. */
public final class ExplanationPage implements Section {
    private static final int TERMS = 5;
    private static final int LEVELS = 14;
    private static final int TERMS_OF_A_LIST = 50;

    /**
     * The figure that is explained.
     *
     * @param current its address in the newest run, if it is of another
     */
    public record Subject(
            String name,
            int year,
            String figure,
            String unit,
            String sign,
            List<Option> crumbs,
            List<Option> years,
            Link results,
            int revision,
            @Nullable Link current) {}

    /** A subtotal. */
    public record OfParts(
            Subject subject, DataTable table, @Nullable Chart chart) {}

    /**
     * A tree, or a branch of it.
     *
     * @param moves the links up the tree and along a long list
     */
    public record OfTree(Subject subject, Node top, List<Option> moves) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/inventories/:name/explanation",
                visit -> visit.query("run").isEmpty()
                        ? visit.withRun(visit.text("explanation.title"), run -> show(visit, run))
                        : show(visit, visit.api().get(visit.home().at("runs", visit.query("run")), Run.class)));
        routes.get("/inventories/:name/explanation/author/:revision/:table", Authors::show);
    }

    private static Page show(Visit visit, Run run) {
        Selection selection = Selection.asked(visit);
        boolean isFinest = Codes.isFinest(selection.category());
        Breakdown breakdown = Breakdown.fetch(visit, run.id(), selection, isFinest ? Split.SOURCE : Split.CATEGORY);
        int year = visit.query("year").isEmpty()
                ? breakdown.years().stream()
                        .max(Comparator.naturalOrder())
                        .orElseThrow(
                                () -> new Refusal(404, visit.text("explanation.never", selection.name(visit.texts()))))
                : visit.wholeNumber(visit.query("year"));
        Link page = visit.home().at("explanation").with("year", year).with("run", visit.query("run"));
        Subject subject = subject(visit, run, breakdown, year, page);
        Parts parts = new Parts(breakdown, year, visit.texts(), page);
        List<Total> terms = parts.all();
        if (isFinest && terms.size() == 1) {
            return tree(visit, run, selection.within(Split.SOURCE, terms.get(0).group()), subject);
        }
        DataTable table = parts.table();
        Chart chart = parts.chart();
        OfParts model = new OfParts(
                subject,
                table,
                terms.stream().filter(term -> term.value() != null).count() > 1 ? chart : null);
        return Page.of("explanation/parts", visit.text("explanation.title"), model, table, chart);
    }

    private static Subject subject(Visit visit, Run run, Breakdown breakdown, int year, Link page) {
        Texts texts = visit.texts();
        Selection selection = breakdown.selection();
        Unit unit = breakdown.unit(texts);
        boolean hasValue = breakdown.whole(year).value() != null;
        Run newest = visit.standing().run();
        return new Subject(
                selection.name(texts),
                year,
                breakdown.whole(year).cell(unit).text(),
                hasValue ? unit.name() : "",
                hasValue ? selection.sign(texts) : texts.get("results.notations"),
                selection.crumbs(texts, page),
                Stream.of(year - 1, year + 1)
                        .filter(breakdown.years()::contains)
                        .map(other -> new Option(
                                selection.on(page).with("year", other).toString(),
                                texts.get(other < year ? "explanation.earlier" : "explanation.later", other),
                                false))
                        .toList(),
                selection.on(visit.home().at("results")),
                run.revision(),
                newest == null || newest.id().equals(run.id()) ? null : selection.explanation(visit.home(), year));
    }

    private static Page tree(Visit visit, Run run, Selection figure, Subject subject) {
        String at = visit.query("at");
        boolean isList = !visit.query("offset").isEmpty();
        Link question = figure.on(visit.home().at("runs", run.id(), "explanation"))
                .with("year", subject.year())
                .with("at", at.isEmpty() ? "1" : at)
                .with("offset", visit.query("offset", 0))
                .with("limit", isList ? TERMS_OF_A_LIST : TERMS)
                .with("depth", isList ? 1 : LEVELS);
        Step step = visit.api().get(question, Step.class);
        Link address = figure.explanation(visit.home(), subject.year()).with("run", run.id());
        Tree tree = new Tree(visit.texts(), visit.home(), run, address);
        Node top = tree.top(
                step,
                step.path().equals("1")
                        ? visit.text(
                                "explanation.figure",
                                visit.texts().word(figure.source()),
                                visit.texts().word(figure.quantity().id()))
                        : tree.nameOf(step));
        OfTree model = new OfTree(subject, top, moves(visit, address, step));
        return Page.of("explanation/tree", visit.text("explanation.title"), model, tree.table(top));
    }

    private static List<Option> moves(Visit visit, Link address, Step step) {
        Map<String, Link> moves = new LinkedHashMap<>();
        if (!visit.query("at").isEmpty()) {
            moves.put("whole", address);
        }
        if (step.path().contains(".")) {
            moves.put(
                    "up",
                    address.with("at", step.path().substring(0, step.path().lastIndexOf('.'))));
        }
        int offset = visit.query("offset", 0);
        if (offset > 0) {
            moves.put("previous", visit.here().with("offset", Math.max(0, offset - TERMS_OF_A_LIST)));
        }
        Step.Rest rest = step.rest();
        if (!visit.query("offset").isEmpty() && rest != null && rest.count() > offset) {
            moves.put("next", visit.here().with("offset", offset + TERMS_OF_A_LIST));
        }
        return moves.entrySet().stream()
                .map(move -> new Option(move.getValue().toString(), visit.text("explanation." + move.getKey()), false))
                .toList();
    }
}
