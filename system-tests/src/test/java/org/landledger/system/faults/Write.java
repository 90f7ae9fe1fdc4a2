package org.landledger.system.faults;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An edit of one row. No two have the same value, so each changes its table, and a second application can be seen.
 *
 * @param id its idempotency key, and the reason under which the history keeps it
 * @param book the path of the inventory or the shared set
 * @param key the cells of the row's key, in the order of the table's columns
 */
record Write(String id, String book, Table table, List<String> key, String value) {
    /** One table for each way that a change can take. */
    enum Table {
        /** Stored by activity-service alone. */
        TRANSITIONS("transitions.csv", "/tables/transitions/rows", "stratum,year,from,to,area_ha"),
        /** Staged in factor-service, then committed by activity-service. */
        OWN_FACTORS("factors.csv", "/tables/factors/rows", "factor,stratum,source,value"),
        /** Stored by factor-service, and read by every inventory. */
        SHARED_FACTORS("shared_factors.csv", "/factors/rows", "factor,stratum,source,value");

        final String file;
        final String rows;
        final String header;

        Table(String file, String rows, String header) {
            this.file = file;
            this.rows = rows;
            this.header = header;
        }

        List<String> columns() {
            return List.of(header.split(",", -1));
        }
    }

    List<String> cells() {
        return Stream.concat(key.stream(), Stream.of(value)).toList();
    }

    Map<String, String> row() {
        return IntStream.rangeClosed(0, key.size())
                .boxed()
                .collect(Collectors.toMap(table.columns()::get, cells()::get));
    }
}
