package org.landledger.workspace.submissions;

import java.util.ArrayList;
import java.util.List;
import org.landledger.reports.account.Approved;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;

/**
 * What changed between two runs, as the API tells it.
 *
 * @param changes those behind the later side that the earlier lacks
 */
record Account(Party from, Party to, List<String> notes, List<Approved> changes, Paged<Split> differences) {
    private static final int LARGEST_PAGE = 10_000;

    /** One side. */
    record Party(String run, int revision) {}

    /** The account with all of its differences. */
    static Account fetch(Api api, Link link) {
        List<Split> all = new ArrayList<>();
        Account page;
        do {
            page = api.get(link.with("offset", all.size()).with("limit", LARGEST_PAGE), Account.class);
            all.addAll(page.differences.items());
        } while (all.size() < page.differences.total());
        return new Account(page.from, page.to, page.notes, page.changes, Paged.of(all, 0, all.size()));
    }
}
