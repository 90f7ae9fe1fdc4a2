package org.landledger.editing.http;

import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.table.TableSpec;
import org.landledger.platform.http.ETags;
import org.landledger.platform.http.Paging;
import org.landledger.platform.http.ProblemException;
import org.landledger.revisions.edit.RowSearch;
import org.landledger.revisions.manifest.StoredInventory;
import org.landledger.tables.TableWriter;

/** One revision of a ledger, opened for reading. */
public record Snapshot(int revision, StoredInventory tables) {
    public static final String CSV = "text/csv";

    private static final String SEARCH = "search";
    private static final int LONGEST_SEARCH = 200;
    private static final Set<String> NOT_COLUMNS = Set.of("revision", "offset", "limit", SEARCH);

    public Inventory inventory() {
        return tables.inventory();
    }

    /** A table as a file. One with no rows has its header only. */
    public Response csv(TableSpec table, Request request) {
        StreamingOutput body = out -> TableWriter.write(inventory().table(table), out);
        return answer(request, () -> Response.ok(body, CSV + ";charset=UTF-8"));
    }

    /** A page of a table's rows. Each query parameter that is not about paging or searching names a cell that they must have. */
    public Response rows(TableSpec table, UriInfo uri, Paging paging, Request request) {
        Map<String, String> wanted = cellsIn(uri);
        String words = Objects.requireNonNullElse(uri.getQueryParameters().getFirst(SEARCH), "");
        if (words.length() > LONGEST_SEARCH) {
            throw ProblemException.badRequest("search has over " + LONGEST_SEARCH + " characters. Shorten it.");
        }
        return answer(request, () -> {
            RowSearch found = RowSearch.of(inventory(), table, wanted, words, paging.offset(), paging.limit());
            return Response.ok(paging.page(found.rows(), found.total()));
        });
    }

    static Map<String, String> cellsIn(UriInfo uri) {
        Map<String, String> wanted = new HashMap<>();
        uri.getQueryParameters().forEach((column, values) -> {
            if (values.size() > 1) {
                throw ProblemException.badRequest(Wording.quote(column) + " is given twice. Give it once.");
            } else if (!NOT_COLUMNS.contains(column)) {
                wanted.put(column, values.isEmpty() ? "" : values.get(0));
            }
        });
        return wanted;
    }

    /** Tags the body with the revision, and spares it a caller who has it already. */
    public Response answer(Request request, Supplier<Response.ResponseBuilder> body) {
        return ETags.unlessKnown(request, ETags.of(revision), body);
    }
}
