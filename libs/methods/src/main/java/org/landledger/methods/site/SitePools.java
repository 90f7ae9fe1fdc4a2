package org.landledger.methods.site;

import static org.landledger.methods.table.ColumnSpec.key;
import static org.landledger.methods.table.ColumnSpec.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Columns;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/** The annex with each site's pools, from when they open to the last year. */
public final class SitePools {
    public static final TableSpec TABLE = TableSpec.of(
            "site_pools",
            "The pools of each site at the end of each year; blank where a factor is missing.",
            new Cut.ByStratum(),
            TableSpec.Rows.UNIQUE,
            TableSpec.Further.NONE,
            Columns.STRATUM,
            key("site", Domain.TEXT, "A site from the table of sites."),
            key("year", Domain.SIGNED, "A reported year, or the one before the first."),
            value("active_t_ha", Domain.AMOUNT, "The active pool, in t C/ha.").optional(),
            value("slow_t_ha", Domain.AMOUNT, "The slow pool, in t C/ha.").optional(),
            value("passive_t_ha", Domain.AMOUNT, "The passive pool, in t C/ha.").optional());

    private SitePools() {}

    static Table of(SiteModel model, String stratum) {
        Sites sites = model.sites();
        int steps = model.years().count() + 1;
        int size = sites.count() * steps;
        double[] years = new double[size];
        double[][] stocks = new double[Trajectory.POOLS][size];
        Kernel kernel = model.kernel();
        Trajectory pools = new Trajectory(model.years());
        for (int site = 0, row = 0; site < sites.count(); site++) {
            kernel.follow(site, pools);
            for (int step = 0; step < steps; step++, row++) {
                years[row] = model.years().first() - 1 + step;
                for (int pool = 0; pool < stocks.length; pool++) {
                    stocks[pool][row] = pools.pool(step, pool);
                }
            }
        }
        List<String> names = Stream.concat(
                        Stream.of(""), IntStream.range(0, sites.count()).mapToObj(sites::name))
                .toList();
        Map<String, Column> columns = new HashMap<>();
        columns.put("stratum", TextColumn.of(List.of("", stratum), size, row -> 1));
        columns.put("site", TextColumn.of(names, size, row -> 1 + row / steps));
        columns.put("year", NumberColumn.wrap(years));
        for (int pool = 0; pool < stocks.length; pool++) {
            columns.put(Sites.POOLS.get(pool), NumberColumn.wrap(stocks[pool]));
        }
        return Table.of(TABLE, size, columns);
    }
}
