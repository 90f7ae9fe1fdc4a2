package org.landledger.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The past of one inventory on a platform. */
public final class RemoteHistory {
    private final Api api;
    private final String path;

    private record Move(
            long revision, Time time, String author, String agency, String reason, int proposal, String approver) {
        String describe() {
            return "revision " + revision + ", " + time + ", by " + author
                    + (agency.isEmpty() ? "" : " (" + agency + ")")
                    + (proposal == 0 ? "" : ", proposal " + proposal + " approved by " + approver)
                    + (reason.isEmpty() ? "" : ": " + reason.replace('\n', ' '));
        }
    }

    /** The newest part of a history, and the length of all of it. */
    public record Excerpt(List<String> changes, long total) {}

    public RemoteHistory(Api api, RemoteInventory inventory) {
        this.api = api;
        this.path = inventory.path();
    }

    /** The revisions that have taken effect. */
    public Excerpt revisions(int limit) {
        return excerpt(path + "/changes?limit=" + limit, RemoteHistory::move);
    }

    /** The changes to the rows that have these cells. */
    public Excerpt ofRow(String table, Map<String, String> cells, int limit) {
        String query = cells.entrySet().stream()
                .map(cell -> "&" + Api.encode(cell.getKey()) + "=" + Api.encode(cell.getValue()))
                .collect(Collectors.joining());
        return excerpt(
                path + "/tables/" + Api.encode(table) + "/history?limit=" + limit + query,
                item -> move(item) + "\n  "
                        + Api.JSON.convertValue(item, Conflict.class).describe());
    }

    /** Makes a new revision with the tables of an earlier one. */
    public Stored revert(long revision, String reason) {
        return api.send(
                api.post(path + "/revisions?reason=" + Api.encode(reason), Map.of("revertTo", revision)), Stored.class);
    }

    private Excerpt excerpt(String address, Function<JsonNode, String> describe) {
        JsonNode page = api.get(address, JsonNode.class);
        return new Excerpt(
                page.path("items").valueStream().map(describe).toList(),
                page.path("total").asLong());
    }

    private static String move(JsonNode item) {
        return Api.JSON.convertValue(item, Move.class).describe();
    }
}
