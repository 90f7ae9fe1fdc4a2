package org.landledger.workspace.people;

import java.util.List;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.web.Visit;

/** Names typed into the forms of this part. */
final class Names {
    private Names() {}

    /** A name that becomes part of a path, where these would lead to another route before the API could refuse them. */
    static String forPath(Visit visit, String field) {
        String name = visit.form().text(field);
        if (name.matches("\\.{0,2}") || name.contains("/")) {
            throw new Refusal(400, visit.text("people.badName"));
        }
        return name;
    }

    static List<String> onLines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
