package org.landledger.workspace.web;

import org.landledger.workspace.api.Link;

/**
 * Sends the browser on.
 *
 * @param notice what the next page says was done; may be blank
 */
public record Redirect(String address, String notice) implements Reply {
    public static Redirect to(Link link) {
        return to(link, "");
    }

    public static Redirect to(Link link, String notice) {
        return new Redirect(link.toString(), notice);
    }
}
