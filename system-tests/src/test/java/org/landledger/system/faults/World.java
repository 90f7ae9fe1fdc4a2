package org.landledger.system.faults;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.system.Country;

/**
 * Two synthetic inventories and the factor set that they share. It works out what they hold at any revision from the
 * acknowledged writes alone, and so owes nothing to what the platform has stored.
 */
record World(String name) {
    private static final int STRATA = 4;

    String set() {
        return "/factor-sets/" + name;
    }

    List<String> inventories() {
        return List.of("/inventories/" + name + "-north", "/inventories/" + name + "-south");
    }

    List<String> books() {
        return Stream.concat(inventories().stream(), Stream.of(set())).toList();
    }

    List<Write.Table> tables(String book) {
        return book.equals(set())
                ? List.of(Write.Table.SHARED_FACTORS)
                : List.of(Write.Table.TRANSITIONS, Write.Table.OWN_FACTORS);
    }

    /** The keys of the rows that clients edit. They are few, so that clients overwrite each other. */
    static List<List<String>> keys(Write.Table table) {
        return switch (table) {
            case TRANSITIONS ->
                IntStream.range(0, STRATA)
                        .mapToObj(n -> List.of("s" + n, "2001", "grassland", "cropland"))
                        .toList();
            case OWN_FACTORS -> List.of(List.of("soc_ref", "s0", "synthetic"), List.of("soc_ref", "s1", "synthetic"));
            case SHARED_FACTORS ->
                List.of(List.of("soc_ref", "s2", "synthetic"), List.of("soc_ref", "s3", "synthetic"));
        };
    }

    /** A value that no other write has, and that will do as hectares or as a carbon stock. */
    static String value(int write) {
        return BigDecimal.valueOf(400_000 + 10L * write + 1, 4).toPlainString();
    }

    /** A table's lines, without the header, once the writes have been applied in their order. */
    static List<String> lines(Write.Table table, Collection<Write> writes) {
        Map<List<String>, String> values = new LinkedHashMap<>();
        keys(table).forEach(key -> values.put(key, "30"));
        writes.stream()
                .filter(write -> write.table() == table)
                .forEach(write -> values.put(write.key(), write.value()));
        return values.entrySet().stream()
                .map(row -> String.join(",", row.getKey()) + "," + row.getValue())
                .toList();
    }

    static String csv(Write.Table table, Collection<Write> writes) {
        return table.header + "\n" + String.join("\n", lines(table, writes)) + "\n";
    }

    /** An inventory's files after these writes, to it and to the shared set. */
    Country files(String inventory, Collection<Write> writes) {
        Country country = Country.of(inventory.substring(inventory.lastIndexOf('/') + 1), STRATA)
                .replacing("settings.csv", "last_year,2030", "last_year,2003\nfactor_set," + name);
        for (Write.Table table : Write.Table.values()) {
            country = country.with(table.file, csv(table, writes));
        }
        return country;
    }

    /** Makes revision 1 of each book. */
    void create(Api operator) {
        Api.insist(() -> operator.send("POST", "/factor-sets", name, Map.of("name", name)));
        byte[] factors = csv(Write.Table.SHARED_FACTORS, List.of()).getBytes(StandardCharsets.UTF_8);
        Api.insist(() -> operator.send("PUT", set() + "/factors", set(), "text/csv", factors));
        for (String inventory : inventories()) {
            byte[] zip = files(inventory, List.of()).zip();
            Api.insist(() -> {
                Api.Reply reply = operator.send("PUT", inventory + "/files", inventory, "application/zip", zip);
                // The set may not have reached activity-service yet.
                return reply.status() == 422 ? new Api.Reply(0, reply.body()) : reply;
            });
        }
    }

    /** The token of a new admin of both inventories, whose rights every service must confirm over Kafka. */
    String admitMember(Api operator) {
        AtomicInteger attempts = new AtomicInteger();
        // A token is shown once, so one whose answer came too late cannot be asked for again.
        String token = Api.insist(() -> operator.send(
                        "POST",
                        "/tokens",
                        "",
                        Map.of("name", name + "-" + attempts.incrementAndGet(), "agency", "synthetic")))
                .json()
                .get("token")
                .asText();
        for (String inventory : inventories()) {
            Api.insist(() ->
                    operator.send("PUT", inventory + "/members/" + name + "-" + attempts, "", Map.of("role", "admin")));
        }
        return token;
    }
}
