package org.landledger.methods.site;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;

/** The sites of one stratum, numbered in the order of their names. */
final class Sites {
    /** The columns of the opening pools: active, slow and passive. */
    static final List<String> POOLS = List.of("active_t_ha", "slow_t_ha", "passive_t_ha");

    private final String stratum;
    private final Table table;
    private final TextColumn names;
    private final NumberColumn areas;
    private final NumberColumn sand;
    private final NumberColumn[] pools;
    private final LandUse[] uses;
    private final WeatherSeries[] weather;

    Sites(Part part, StratumJob job) {
        this.stratum = part.name();
        this.table = part.table();
        this.names = table.texts("site");
        this.areas = table.numbers("area_ha");
        this.sand = table.numbers("sand");
        this.pools = POOLS.stream().map(table::numbers).toArray(NumberColumn[]::new);
        this.uses = new LandUse[table.size()];
        this.weather = new WeatherSeries[table.size()];
        TextColumn landUses = table.texts("land_use");
        TextColumn series = table.texts("weather");
        Map<String, Part> allSeries = job.inventory().parts(SiteTables.WEATHER);
        for (int site = 0; site < table.size(); site++) {
            uses[site] = landUses.text(site).equals(LandUse.CROPLAND.id()) ? LandUse.CROPLAND : LandUse.GRASSLAND;
            weather[site] = WeatherSeries.of(requireNonNull(allSeries.get(series.text(site))));
            checkPools(site, job.findings());
        }
    }

    private void checkPools(int site, Findings findings) {
        for (int pool = 0; pool < pools.length; pool++) {
            if (hasPools(site) && pools[pool].isBlank(site)) {
                findings.add(row(site).error(POOLS.get(pool), "is blank. Give all three pools, or none for a run-in."));
            }
        }
    }

    Table table() {
        return table;
    }

    int count() {
        return table.size();
    }

    IntStream in(LandUse use) {
        return IntStream.range(0, count()).filter(site -> uses[site] == use);
    }

    String name(int site) {
        return names.text(site);
    }

    LandUse use(int site) {
        return uses[site];
    }

    double hectares(int site) {
        return areas.get(site);
    }

    double sand(int site) {
        return sand.get(site);
    }

    WeatherSeries weather(int site) {
        return weather[site];
    }

    boolean hasPools(int site) {
        return !pools[0].isBlank(site) || !pools[1].isBlank(site) || !pools[2].isBlank(site);
    }

    double givenPool(int site, int pool) {
        return pools[pool].get(site);
    }

    Row row(int site) {
        return rowOf(table, site);
    }

    /** A row of this stratum's part of any table. */
    Row rowOf(Table rows, int row) {
        return new Row(stratum, rows, row);
    }

    /** Where each site's rows start in a part that is cut with its sites, and lastly where they end. */
    int[] offsetsIn(Table rows) {
        TextColumn owners = rows.texts("site");
        int[] offsets = new int[count() + 1];
        int row = 0;
        for (int site = 0; site < count(); site++) {
            if (row < rows.size() && owners.text(row).equals(name(site))) {
                row = owners.endOfRun(row, rows.size());
            }
            offsets[site + 1] = row;
        }
        return offsets;
    }
}
