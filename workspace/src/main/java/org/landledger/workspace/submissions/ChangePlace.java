package org.landledger.workspace.submissions;

import org.landledger.reports.account.Approved;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.view.Texts;

/**
 * Where a change of an account can be read.
 *
 * @param set the factor set that it changed; blank if it changed the inventory
 * @param page {@code proposals} or {@code history}
 */
record ChangePlace(String set, String page, String number) {
    private static final String OF_SET = "factor set ";

    /** Reads an id such as {@code revision 7} or {@code factor proposal 3}. */
    static ChangePlace of(Approved change) {
        String id = change.id();
        return new ChangePlace(
                change.subject().startsWith(OF_SET) ? change.subject().substring(OF_SET.length()) : "",
                id.startsWith("revision ") ? "history" : "proposals",
                id.substring(id.lastIndexOf(' ') + 1));
    }

    String label(Texts texts) {
        return texts.get("submissions.change." + page + (set.isEmpty() ? "" : ".set"), number, set);
    }

    Link link(Link inventory) {
        return (set.isEmpty() ? inventory : Link.to("factor-sets", set)).at(page, number);
    }
}
