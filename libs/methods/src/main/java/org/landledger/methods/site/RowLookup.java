package org.landledger.methods.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Table;

/**
 * Looks factors up for the rows of a bulk table. Rows that agree in every column by which those factors are keyed, in
 * the table itself or in their sites, share one answer.
 */
final class RowLookup<T> {
    private final Sites sites;
    private final Table rows;
    private final Context stratum;
    private final Function<Context, T> lookUp;
    private final Column[] siteKeys;
    private final Column[] rowKeys;
    private final Map<List<String>, T> answers = new HashMap<>();

    private int lastSite;
    private int lastRow;
    private @Nullable T last;

    /** A lookup of the given factors, which {@code lookUp} may also key by what it derives from the given columns. */
    RowLookup(
            StratumJob job,
            Sites sites,
            Table rows,
            List<Factor> factors,
            Set<String> columns,
            Function<Context, T> lookUp) {
        Set<String> keys = new HashSet<>(columns);
        factors.forEach(factor -> keys.addAll(job.factors().keys(factor)));
        this.sites = sites;
        this.rows = rows;
        this.stratum = job.stratum().context();
        this.lookUp = lookUp;
        this.siteKeys = among(sites.table(), keys);
        this.rowKeys = among(rows, keys);
    }

    private static Column[] among(Table table, Set<String> keys) {
        return table.columns().entrySet().stream()
                .filter(column -> keys.contains(column.getKey()))
                .map(Map.Entry::getValue)
                .toArray(Column[]::new);
    }

    T of(int site, int row) {
        if (last == null || !agree(siteKeys, site, lastSite) || !agree(rowKeys, row, lastRow)) {
            last = answers.computeIfAbsent(cells(site, row), unused -> lookUp.apply(context(site, row)));
            lastSite = site;
            lastRow = row;
        }
        return last;
    }

    /** The first row after the given one that may have another answer on the same site, or else the limit. */
    int endOfRun(int row, int limit) {
        int end = limit;
        for (Column key : rowKeys) {
            end = key.endOfRun(row, end);
        }
        return end;
    }

    private static boolean agree(Column[] keys, int a, int b) {
        for (Column key : keys) {
            if (a != b && key.compare(a, b) != 0) {
                return false;
            }
        }
        return true;
    }

    private List<String> cells(int site, int row) {
        List<String> cells = new ArrayList<>(siteKeys.length + rowKeys.length);
        for (Column key : siteKeys) {
            cells.add(key.text(site));
        }
        for (Column key : rowKeys) {
            cells.add(key.text(row));
        }
        return cells;
    }

    private Context context(int site, int row) {
        return stratum.with(sites.row(site)).with(sites.rowOf(rows, row));
    }
}
