package org.landledger.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.landledger.reports.OutputFile;

/** A client that reads an inventory's revision, its current results, and a file of the run that they name. */
record Reader(History history, Api api) {
    void read(String inventory) {
        int acknowledged = history.head(inventory);
        get(inventory)
                .map(reply -> reply.json().get("revision").asInt())
                .filter(head -> head < acknowledged)
                .ifPresent(head -> history.violated(
                        Violation.Kind.STALE_READ,
                        "%s was at %d after %d was acknowledged",
                        inventory,
                        head,
                        acknowledged));
        get(inventory + "/results?limit=10000")
                .map(Api.Reply::json)
                .filter(results -> results.hasNonNull("run"))
                .ifPresent(results -> see(inventory, results));
    }

    private void see(String inventory, JsonNode results) {
        JsonNode run = results.get("run");
        StringBuilder figures = new StringBuilder();
        for (JsonNode item : results.get("items")) {
            figures.append(Checker.line(
                    item.get("year").asInt(),
                    item.get("category").asText(),
                    item.get("source").asText(),
                    item.get("quantity").asText(),
                    item.hasNonNull("value") ? item.get("value").asDouble() : Double.NaN));
        }
        see(inventory, run, History.Form.RESULTS, figures.toString());
        get(inventory + "/runs/" + run.get("id").asText() + "/files/" + OutputFile.ESTIMATES_BY_STRATUM.fileName())
                .ifPresent(file -> see(inventory, run, History.Form.FILE, file.body()));
    }

    private void see(String inventory, JsonNode run, History.Form form, String figures) {
        history.sightings.add(new History.Sighting(
                inventory,
                run.get("revision").asInt(),
                run.get("factorSetRevision").asInt(),
                form,
                figures));
    }

    private Optional<Api.Reply> get(String path) {
        return Optional.of(api.get(path)).filter(reply -> history.accepts("GET " + path, reply));
    }
}
