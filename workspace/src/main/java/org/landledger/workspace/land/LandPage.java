package org.landledger.workspace.land;

import java.util.List;
import org.landledger.methods.inventory.LandUse;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.chart.Chart;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The land of the country or of one stratum, in a period that the address chooses. */
public final class LandPage implements Section {
    /** The choices of the form. */
    public record Choices(List<Option> from, List<Option> to, List<Option> strata, List<Option> uses) {}

    /**
     * What the page shows.
     *
     * @param caveat what the land's records leave unknown, or why there are no conversions; may be blank
     */
    public record Model(
            Choices choices, String caveat, List<Chart> conversions, DataTable balance, List<Chart> series) {}

    private record Stratum(String stratum) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(
                "/inventories/:name/land", visit -> visit.withRun(visit.text("land.title"), run -> show(visit, run)));
    }

    private static Page show(Visit visit, Run run) {
        Link land = visit.home().at("runs", run.id(), "land").with("stratum", visit.query("stratum"));
        Period whole = new Period(visit.api().all(land, LandYear.class));
        if (whole.uses().isEmpty()) {
            return Page.of("land/none", visit.text("land.title"), visit.query("stratum"));
        }
        Period period = whole.between(
                visit.query("from", whole.first().year()),
                visit.query("to", whole.last().year()));
        LandUse use = chosenUse(visit, whole);
        LandFigures ofPeriod = new LandFigures(period, visit.texts());
        LandFigures ofAllYears = new LandFigures(whole, visit.texts());
        List<Chart> conversions = ofPeriod.conversions();
        Choices choices = new Choices(
                years(whole, period.first()),
                years(whole, period.last()),
                strata(visit, run),
                Period.USES.stream()
                        .map(other -> new Option(other.id(), ofPeriod.name(other), other == use))
                        .toList());
        Model model = new Model(
                choices,
                caveat(visit, ofPeriod, conversions),
                conversions,
                ofPeriod.balance(),
                List.of(ofAllYears.areas(), ofAllYears.remainingAndConverted(use)));
        return Page.of("land/land", visit.text("land.title"), model, model.balance())
                .offering(conversions)
                .offering(model.series());
    }

    private static LandUse chosenUse(Visit visit, Period whole) {
        String id = visit.query("use");
        if (id.isEmpty()) {
            return whole.uses().stream()
                    .filter(LandUse::isCroplandOrGrassland)
                    .findFirst()
                    .orElse(whole.uses().get(0));
        }
        return LandUse.find(id)
                .orElseThrow(() ->
                        new Refusal(400, visit.text("land.unknownUse", id, String.join(", ", LandUse.ids()))));
    }

    private static String caveat(Visit visit, LandFigures figures, List<Chart> conversions) {
        if (figures.period().first().areasAlone()) {
            return visit.text(figures.period().knowsConversions() ? "land.someAreasAlone" : "land.areasAlone");
        }
        return conversions.isEmpty() ? visit.text("land.noConversions", figures.span()) : "";
    }

    private static List<Option> years(Period whole, LandYear chosen) {
        return Option.of(
                whole.numbers().stream().map(String::valueOf).toList(), year -> year, Integer.toString(chosen.year()));
    }

    private static List<Option> strata(Visit visit, Run run) {
        Link rows = visit.home().at("tables", "strata", "rows").with("revision", run.revision());
        List<String> names = visit.api().all(rows, Stratum.class).stream()
                .map(Stratum::stratum)
                .toList();
        return Option.of(names, name -> name, visit.query("stratum"));
    }
}
