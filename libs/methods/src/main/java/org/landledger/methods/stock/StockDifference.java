package org.landledger.methods.stock;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.figure.Line;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.StockTables;
import org.landledger.methods.spelling.Spelling;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.tree.PlotSurvey;

/** Equations 2.8 and 2.19: the change of a stock between two surveys, in equal parts, on the later area. */
final class StockDifference {
    private final StratumJob job;
    private final MeasuredAreas areas;
    private final DryMatter dryMatter;

    /**
     * One measurement of one zone.
     *
     * @param stock in t dm/ha
     */
    private record Survey(Row row, Amount stock) {
        int year() {
            return row.whole("year");
        }

        /** The area in such a row is the plot's own, not that which the survey stands for. */
        boolean isOfPlots() {
            return row.table().spec().equals(StockTables.PLOTS);
        }
    }

    private record Zone(TableSpec table, Subject subject, String name) {
        static Zone of(Survey survey) {
            return new Zone(
                    survey.row().table().spec(),
                    Subject.of(survey.row()),
                    survey.row().text("zone"));
        }

        Zone folded() {
            return new Zone(table, subject, Spelling.fold(name));
        }

        @Override
        public String toString() {
            return name.isEmpty() ? subject.toString() : subject + ", zone " + Wording.quote(name);
        }
    }

    private StockDifference(StratumJob job, MeasuredAreas areas) {
        this.job = job;
        this.areas = areas;
        this.dryMatter = new DryMatter(job);
    }

    static void estimate(StratumJob job, MeasuredAreas areas) {
        StockDifference method = new StockDifference(job, areas);
        Map<Zone, List<Survey>> byZone = method.surveys()
                .sorted(Comparator.comparingInt(Survey::year))
                .collect(Collectors.groupingBy(Zone::of, LinkedHashMap::new, Collectors.toList()));
        method.warnOfLookalikes(byZone);
        byZone.forEach(method::follow);
    }

    /** No table defines the zones, so a second spelling starts a second series, and the change between them is lost. */
    private void warnOfLookalikes(Map<Zone, List<Survey>> byZone) {
        Map<Zone, Zone> firstSpellings = new HashMap<>();
        byZone.forEach((zone, surveys) -> {
            Zone first = firstSpellings.putIfAbsent(zone.folded(), zone);
            if (first != null) {
                String message =
                        Wording.quote(zone.name()) + " is read as another zone than " + Wording.quote(first.name())
                                + ", so no change is counted between their surveys. If they are one zone, spell them alike.";
                job.findings().add(surveys.get(0).row().warning(Check.ZONE_SPELLING, "zone", message));
            }
        });
    }

    private Stream<Survey> surveys() {
        Stream<Survey> stocks = job.rows(StockTables.STOCKS).stream()
                .map(row -> new Survey(row, Amount.activity(row, "stock_t_ha", "t dm/ha")));
        Stream<Survey> maps = job.rows(StockTables.BIOMASS_MAP).stream().map(row -> new Survey(row, zonalMean(row)));
        Stream<Survey> plots =
                PlotSurvey.of(job).stream().map(survey -> new Survey(survey.firstPlot(), survey.stock()));
        return Stream.concat(stocks, Stream.concat(maps, plots));
    }

    /** Section 2.3.1.3 B: a map's mean, less the bias that field plots show. */
    private Amount zonalMean(Row row) {
        Amount mean = Amount.activity(row, "mean_t_ha", "t dm/ha");
        if (row.number("bias_t_ha") > mean.value()) {
            job.findings()
                    .add(row.error(
                            "bias_t_ha", "is above mean_t_ha, which leaves a negative stock. Correct one of the two."));
        }
        return row.has("bias_t_ha") ? mean.minus(Amount.input(row, "bias_t_ha", "t dm/ha")) : mean;
    }

    private void follow(Zone zone, List<Survey> surveys) {
        Survey last = surveys.get(surveys.size() - 1);
        if (surveys.size() == 1) {
            job.findings()
                    .add(last.row()
                            .warning(
                                    Check.SINGLE_SURVEY,
                                    "year",
                                    "is the only survey of " + zone + ", and gives no change. Add a second year."));
            return;
        }
        for (int i = 1; i < surveys.size(); i++) {
            compare(zone, surveys.get(i - 1), surveys.get(i));
        }
        Survey first = surveys.get(0);
        if (first.year() >= job.years().first() || last.year() < job.years().last()) {
            job.note("the surveys of " + zone + " cover " + (first.year() + 1) + " to " + last.year()
                    + ", and are not extrapolated.");
        }
    }

    private void compare(Zone zone, Survey earlier, Survey later) {
        if (later.year() < job.years().first() || earlier.year() >= job.years().last()) {
            return;
        }
        Amount difference = carbon(later).minus(carbon(earlier));
        Amount period = Amount.constant(later.year() - earlier.year(), "years between the surveys", "years");
        CarbonPool pool = zone.subject().pool();
        (later.isOfPlots() ? areas.ofCategory(later.row()) : areas.of(later.row())).ifPresent(area -> {
            noteOtherArea(zone, earlier, area);
            Amount change = area.times(difference.dividedBy(period))
                    .named(
                            () -> zone + ", " + earlier.year() + " to " + later.year(),
                            "t C",
                            pool.isLiving() ? "Equation 2.8" : "Equation 2.19")
                    .atTier(2);
            Line line = pool.line(zone.subject().category(), change.value() >= 0);
            IntStream.rangeClosed(earlier.year() + 1, later.year())
                    .forEach(year -> job.sheet().add(year, line, change));
        });
    }

    private void noteOtherArea(Zone zone, Survey earlier, Amount area) {
        double hectares = earlier.row().number("area_ha", area.value());
        if (!earlier.isOfPlots() && hectares != area.value()) {
            job.note(zone + " had " + Wording.number(hectares) + " ha in " + earlier.year()
                    + ". Its change since is counted on the later " + Wording.number(area.value()) + " ha.");
        }
    }

    private Amount carbon(Survey survey) {
        return survey.stock()
                .times(dryMatter.carbonWithRoots(survey.row()))
                .named("stock in " + survey.year(), "t C/ha");
    }
}
