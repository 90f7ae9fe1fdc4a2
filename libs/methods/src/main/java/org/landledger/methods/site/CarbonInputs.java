package org.landledger.methods.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;

/** The carbon input of each site-year: as its row gives it, or else from its crops and manure. */
final class CarbonInputs {
    private static final String CARBON = "carbon_input_t_ha";
    private static final Domain.Numbers ABOVE_ZERO = new Domain.Numbers(Double.MIN_VALUE, 1, false);

    /** Each has a cell for every row of {@code site_years}. */
    private record Values(NumberColumn carbon, NumberColumn lignin, NumberColumn nitrogen) {}

    /** The rows of a table, with the first that belongs to each site-year. */
    private static final class Linked {
        final InputRows rows;
        final int[] offsets;

        Linked(InputRows rows, int siteYears) {
            this.rows = rows;
            this.offsets = new int[siteYears + 1];
        }
    }

    private final Sites sites;
    private final SiteYears years;
    private final Values given;
    private final List<Linked> tables = new ArrayList<>();

    /** With errors among the job's findings, it must not be used. */
    CarbonInputs(Sites sites, SiteYears years, FactorSlots factors, StratumJob job) {
        this.sites = sites;
        this.years = years;
        Table table = years.table();
        this.given = new Values(table.numbers(CARBON), table.numbers("lignin"), table.numbers("nitrogen"));
        job.part(SiteTables.SITE_CROPS)
                .ifPresent(part -> link(new CropRows(part.table(), sites, factors, job), job.findings()));
        job.part(SiteTables.SITE_MANURE)
                .ifPresent(part -> link(new ManureRows(part.table(), sites, factors, job), job.findings()));
        if (!job.findings().hasErrors() && !areSurelyAllGiven()) {
            checkAll(job.findings());
        }
    }

    /** Spares the usual table a look at each of its rows. */
    private boolean areSurelyAllGiven() {
        return tables.isEmpty()
                && given.carbon().isSurelyWithin(Domain.AMOUNT, false)
                && given.lignin().isSurelyWithin(Domain.FRACTION, false)
                && given.nitrogen().isSurelyWithin(ABOVE_ZERO, false);
    }

    private void checkAll(Findings findings) {
        for (int site = 0; site < sites.count() && !findings.isFull(); site++) {
            for (int row = years.start(site); row < years.end(site); row++) {
                check(row, findings);
            }
        }
    }

    /** Both tables are sorted by site and year, so one pass pairs them. */
    private void link(InputRows rows, Findings findings) {
        Linked linked = new Linked(rows, years.table().size());
        int[] ofSite = sites.offsetsIn(rows.table());
        NumberColumn yearOfRow = rows.table().numbers("year");
        for (int site = 0; site < sites.count(); site++) {
            int row = ofSite[site];
            for (int siteYear = years.offset(site); siteYear < years.offset(site + 1); siteYear++) {
                for (; row < ofSite[site + 1] && yearOfRow.whole(row) <= years.year(siteYear); row++) {
                    if (yearOfRow.whole(row) < years.year(siteYear)) {
                        refuseStray(rows, row, findings);
                    } else if (siteYear >= years.start(site) && siteYear < years.end(site)) {
                        rows.prepare(site, row);
                    }
                }
                linked.offsets[siteYear + 1] = row;
            }
            for (; row < ofSite[site + 1]; row++) {
                refuseStray(rows, row, findings);
            }
        }
        tables.add(linked);
    }

    private void refuseStray(InputRows rows, int row, Findings findings) {
        if (!findings.isFull()) {
            findings.add(sites.rowOf(rows.table(), row)
                    .error(
                            "year",
                            "site_years has no row for this site and year. Add one, with " + CARBON + " blank."));
        }
    }

    private void check(int row, Findings findings) {
        boolean derived = false;
        for (int i = 0; i < tables.size(); i++) {
            derived |= tables.get(i).offsets[row] < tables.get(i).offsets[row + 1];
        }
        if (given.carbon().isBlank(row) != derived) {
            refuse(row, CARBON, derived, findings);
        } else if (given.lignin().isBlank(row) != derived) {
            refuse(row, "lignin", derived, findings);
        } else if (given.nitrogen().isBlank(row) != derived) {
            refuse(row, "nitrogen", derived, findings);
        } else if (given.nitrogen().get(row) == 0 && given.carbon().get(row) > 0) {
            findings.add(years.row(row)
                    .error("nitrogen", "is 0, but all plant matter holds some. Give its share, such as 0.008."));
        }
    }

    private void refuse(int row, String column, boolean derived, Findings findings) {
        findings.add(years.row(row)
                .error(
                        column,
                        derived
                                ? "follows from this year's rows in site_crops or site_manure. Leave it blank, or remove those."
                                : "is blank. Give " + CARBON
                                        + ", lignin and nitrogen, or add this year to site_crops or site_manure."));
    }

    private boolean isGiven(int row) {
        return !given.carbon().isBlank(row);
    }

    /** Whether any input is worked out from crops or manure. */
    boolean needFactors() {
        return !tables.isEmpty();
    }

    /** Fills in the inputs of a site, with the given values of the model's factors. */
    void fill(SiteInputs input, int site, double[] values) {
        int start = years.start(site);
        for (int row = start, end = years.end(site); row < end; row++) {
            if (isGiven(row)) {
                input.set(
                        row - start,
                        given.carbon().get(row),
                        given.lignin().get(row),
                        given.nitrogen().get(row));
            } else {
                derive(input, row - start, row, values);
            }
        }
        input.averageRunIn(years.reported(site) - start);
    }

    /** Equation 5.0H. */
    private void derive(SiteInputs input, int year, int row, double[] values) {
        double carbon = 0;
        double lignin = 0;
        double nitrogen = 0;
        for (int i = 0; i < tables.size(); i++) {
            Linked table = tables.get(i);
            for (int part = table.offsets[row]; part < table.offsets[row + 1]; part++) {
                double added = table.rows.carbon(part, values);
                carbon += added;
                lignin += added * table.rows.lignin(part, values);
                nitrogen += added * table.rows.nitrogen(part, values);
            }
        }
        input.set(year, carbon, Equations.weighted(lignin, carbon), Equations.weighted(nitrogen, carbon));
    }

    Basis basis(int row) {
        Basis basis = Basis.NONE;
        for (int i = 0; i < tables.size(); i++) {
            Linked table = tables.get(i);
            for (int part = table.offsets[row]; part < table.offsets[row + 1]; part++) {
                basis = basis.times(table.rows.basis(part));
            }
        }
        return basis;
    }

    CarbonInput explain(int row) {
        if (isGiven(row)) {
            Row cells = years.row(row);
            return new CarbonInput(
                    Amount.activity(cells, CARBON, "t C/ha"),
                    Amount.input(cells, "lignin", "fraction"),
                    Amount.input(cells, "nitrogen", "fraction"));
        }
        List<CarbonInput> parts = tables.stream()
                .flatMap(table -> IntStream.range(table.offsets[row], table.offsets[row + 1])
                        .mapToObj(table.rows::explain))
                .toList();
        return CarbonInput.mixed(parts, years.year(row));
    }
}
