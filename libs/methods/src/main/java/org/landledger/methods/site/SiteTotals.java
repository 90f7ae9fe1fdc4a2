package org.landledger.methods.site;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.BatchModel;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.inventory.Columns;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.stratum.StratumJob;

/** The steady-state model as a function of its factors, and of one error that all carbon inputs of a stratum share. */
final class SiteTotals implements BatchModel {
    private static final double PER_CENT_AT_95 = 196;

    private final SiteModel model;
    private final StratumJob job;

    SiteTotals(SiteModel model, StratumJob job) {
        this.model = model;
        this.job = job;
    }

    Output of(LandUse use, int year) {
        return new Output(this, use.index() * job.years().count() + job.years().index(year));
    }

    @Override
    public List<Amount> inputs() {
        double percent = Stream.of(SiteTables.SITE_YEARS, SiteTables.SITE_CROPS, SiteTables.SITE_MANURE)
                .flatMap(table -> job.part(table).stream())
                .map(Part::table)
                .filter(table -> table.columns().containsKey(Columns.UNCERTAINTY.name()))
                .map(table -> table.numbers(Columns.UNCERTAINTY.name()))
                .flatMapToDouble(cells -> IntStream.range(0, cells.size())
                        .filter(row -> !cells.isBlank(row))
                        .mapToDouble(cells::get))
                .average()
                .orElse(0);
        String name = "carbon inputs of the sites in " + job.stratum().name();
        return Stream.concat(
                        model.factors().stream(), Stream.of(Amount.error(name, name, percent / PER_CENT_AT_95, "")))
                .toList();
    }

    @Override
    public double[][] totals(double[][] inputs, Memo memo) {
        int error = model.factors().size();
        double[][][] changes = model.changes(inputs, memo);
        double[][] totals = new double[inputs.length][];
        Arrays.setAll(totals, lane -> scaled(changes[lane], 1 + inputs[lane][error]));
        return totals;
    }

    /** Pools that open at their steady state are in proportion to the inputs, and so are their changes. */
    private double[] scaled(double[][] changes, double scale) {
        int years = job.years().count();
        double[] totals = new double[changes.length * years];
        for (int use = 0; use < changes.length; use++) {
            for (int year = 0; year < changes[use].length; year++) {
                totals[use * years + year] = scale * changes[use][year];
            }
        }
        return totals;
    }
}
