package org.landledger.system.faults;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.events.Service;
import org.landledger.events.audit.ComparedLogs;

/** Reads, through the API and without asking for any run, where the platform has got to. */
record Inspector(World world, History history, Api api) {
    private static final int PAGE = 10_000;

    /** What the platform still has to do before its results are those of the last acknowledged writes. */
    List<String> arrears() {
        List<String> arrears = new ArrayList<>();
        for (String inventory : world.inventories()) {
            Api.Reply results = api.get(inventory + "/results?limit=1");
            JsonNode run = results.isSuccess() ? results.json().path("run") : Api.JSON.missingNode();
            List<Integer> shown = List.of(
                    run.path("revision").asInt(), run.path("factorSetRevision").asInt());
            List<Integer> wanted = List.of(history.head(inventory), history.head(world.set()));
            if (!shown.equals(wanted)) {
                arrears.add("the results of %s are of %s, not %s".formatted(inventory, shown, wanted));
            } else {
                runs(inventory, "running").forEach(open -> arrears.add("still running: " + open));
            }
        }
        return arrears;
    }

    /** Logs whose copy in another service is shorter. Any that is altered is a violation. */
    List<String> audit() {
        ComparedLogs logs = ComparedLogs.asking(service -> Api.JSON
                .copy()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .convertValue(api.read("/operations/" + service.id() + "/log/audit"), ComparedLogs.Answer.class));
        logs.logs().stream()
                .filter(held -> logs.verdictOn(held).isFault())
                .forEach(held -> history.violated(Violation.Kind.BROKEN_CHAIN, "%s: %s", logs.verdictOn(held), held));
        return logs.logs().stream()
                .filter(held -> logs.verdictOn(held) == ComparedLogs.Verdict.BEHIND)
                .map(held ->
                        held.service() + " is behind the log of " + held.found().log())
                .toList();
    }

    /** Clients send nothing that cannot be handled, so whatever waits for an operator was taken for a fault wrongly. */
    List<String> setAside() {
        return Stream.of(Service.values())
                .flatMap(service -> items("/operations/" + service.id() + "/set-aside").stream())
                .map(item -> "set aside: " + item)
                .toList();
    }

    List<JsonNode> runs(String inventory, String state) {
        return items(inventory + "/runs").stream()
                .filter(run -> run.get("state").asText().equals(state))
                .toList();
    }

    Checker.Stored stored(String book) {
        Map<Integer, String> reasons = items(book + "/revisions").stream()
                .filter(revision -> revision.get("revision").asInt() > 1)
                .collect(Collectors.toMap(
                        revision -> revision.get("revision").asInt(),
                        revision -> revision.get("reason").asText()));
        Map<Write.Table, List<String>> tables = new EnumMap<>(Write.Table.class);
        for (Write.Table table : world.tables(book)) {
            tables.put(
                    table,
                    items(book + table.rows).stream()
                            .map(row -> line(table, row))
                            .toList());
        }
        return new Checker.Stored(reasons, tables);
    }

    private static String line(Write.Table table, JsonNode row) {
        return table.columns().stream().map(column -> row.path(column).asText()).collect(Collectors.joining(","));
    }

    private List<JsonNode> items(String path) {
        List<JsonNode> items = new ArrayList<>();
        JsonNode page;
        do {
            page = api.read(path + "?limit=" + PAGE + "&offset=" + items.size());
            page.get("items").forEach(items::add);
        } while (items.size() < page.get("total").asInt());
        return items;
    }
}
