package org.landledger.methods.site;

import static org.landledger.methods.site.Equations.MONTHS;

import java.util.stream.IntStream;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;

/**
 * The rows of {@code site_years} that the model runs through. A site's are consecutive, one for each year: from
 * {@link #start} come those of its run-in, and from {@link #reported} to {@link #end} those that are reported.
 */
final class SiteYears {
    private static final int SHORTEST_RUN_IN = 5;
    private static final String FIRST_MONTH = "irrigation_first_month";
    private static final String LAST_MONTH = "irrigation_last_month";

    private final Sites sites;
    private final Years years;
    private final Table table;
    private final NumberColumn yearOfRow;
    private final int[] offsets;
    private final int[] starts;
    private final int[] firstReported;
    private final short[] irrigation;
    private int mostYears;

    /** With errors among the job's findings, it must not be used. */
    SiteYears(Sites sites, StratumJob job) {
        this.sites = sites;
        this.years = job.years();
        this.table = job.part(SiteTables.SITE_YEARS).map(Part::table).orElse(Table.empty(SiteTables.SITE_YEARS));
        this.yearOfRow = table.numbers("year");
        this.offsets = sites.offsetsIn(table);
        this.starts = new int[sites.count()];
        this.firstReported = new int[sites.count()];
        this.irrigation = new short[table.size()];
        for (int site = 0; site < sites.count() && !job.findings().isFull(); site++) {
            locate(site, job.findings());
            mostYears = Math.max(mostYears, end(site) - start(site));
        }
        if (table.columns().containsKey(FIRST_MONTH) || table.columns().containsKey(LAST_MONTH)) {
            readIrrigation(job.findings());
        }
        if (!job.findings().hasErrors()) {
            warnOfShortRunIns(job.findings());
            noteSpareRows(job);
        }
    }

    private void locate(int site, Findings findings) {
        int row = offsets[site];
        while (row < offsets[site + 1] && year(row) < years.first()) {
            row++;
        }
        firstReported[site] = row;
        starts[site] = sites.hasPools(site) ? row : offsets[site];
        if (starts[site] == row && !sites.hasPools(site)) {
            findings.add(sites.row(site)
                    .error(
                            "site",
                            Wording.quote(sites.name(site)) + " has no opening pools and no year before "
                                    + years.first() + ". Give its three pools, or add " + SHORTEST_RUN_IN
                                    + " or more earlier years to site_years for a run-in."));
        }
        checkYears(site, starts[site] < row ? year(starts[site]) : years.first(), findings);
    }

    private void checkYears(int site, int from, Findings findings) {
        WeatherSeries weather = sites.weather(site);
        // A site's years are sorted and unique, so none is missing if the last is in its place.
        int last = starts[site] + years.last() - from;
        if (last < offsets[site + 1] && year(last) == years.last() && weather.covers(from, years.last())) {
            return;
        }
        for (int year = from, row = starts[site]; year <= years.last(); year++, row++) {
            if (row == offsets[site + 1] || year(row) != year) {
                findings.add(sites.row(site)
                        .error(
                                "site",
                                Wording.quote(sites.name(site)) + " has no row in site_years for " + year
                                        + ". Give it one for every year from " + from + " to " + years.last() + "."));
                return;
            }
            if (!weather.covers(year)) {
                findings.add(weather.lacking(year));
                return;
            }
        }
    }

    private void readIrrigation(Findings findings) {
        NumberColumn first = table.numbers(FIRST_MONTH);
        NumberColumn last = table.numbers(LAST_MONTH);
        for (int row = 0; row < table.size() && !findings.isFull(); row++) {
            if (first.isBlank(row) != last.isBlank(row)) {
                findings.add(row(row).error(
                                first.isBlank(row) ? FIRST_MONTH : LAST_MONTH,
                                "is blank. Give the first and the last irrigated month, or neither."));
            } else if (!first.isBlank(row)) {
                irrigation[row] = months(first.whole(row), last.whole(row));
            }
        }
    }

    /** A bit for each month from first to last, which may wrap around the new year. */
    private static short months(int first, int last) {
        int fromFirst = (1 << MONTHS) - (1 << (first - 1));
        int upToLast = (1 << last) - 1;
        return (short) (first <= last ? fromFirst & upToLast : fromFirst | upToLast);
    }

    private void warnOfShortRunIns(Findings findings) {
        int[] brief = IntStream.range(0, sites.count())
                .filter(site -> !sites.hasPools(site) && reported(site) - start(site) < SHORTEST_RUN_IN)
                .toArray();
        if (brief.length > 0) {
            String others = brief.length == 1 ? "" : ", like " + (brief.length - 1) + " more in its stratum";
            findings.add(sites.row(brief[0])
                    .warning(
                            Check.SHORT_RUN_IN,
                            "site",
                            Wording.quote(sites.name(brief[0])) + " has a run-in of fewer than " + SHORTEST_RUN_IN
                                    + " years" + others + ", so its opening pools are unsure. Add years before "
                                    + years.first() + ", or give the pools."));
        }
    }

    private void noteSpareRows(StratumJob job) {
        int spare = table.size()
                - IntStream.range(0, sites.count())
                        .map(site -> end(site) - start(site))
                        .sum();
        if (spare > 0) {
            job.note(
                    "the model passes over " + Wording.number(spare)
                            + " of its site-years, which are after last_year, or before first_year on a site with given pools.");
        }
    }

    Table table() {
        return table;
    }

    Row row(int row) {
        return sites.rowOf(table, row);
    }

    int year(int row) {
        return yearOfRow.whole(row);
    }

    /** Where all of a site's rows start, whether the model uses them or not; one past the last site, where they end. */
    int offset(int site) {
        return offsets[site];
    }

    int start(int site) {
        return starts[site];
    }

    int reported(int site) {
        return firstReported[site];
    }

    int end(int site) {
        return firstReported[site] + years.count();
    }

    /** The most rows that the model runs through on any site. */
    int mostYears() {
        return mostYears;
    }

    /** A bit for each irrigated month. */
    int irrigated(int row) {
        return irrigation[row];
    }
}
