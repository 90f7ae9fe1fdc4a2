package org.landledger.workspace.results;

import java.util.List;
import java.util.Locale;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/** What a sum is opened by. */
public enum Split {
    CATEGORY,
    SOURCE,
    GAS,
    STRATUM;

    /** The split that the address asks for, or else the first that the page offers. */
    public static Split asked(Visit visit, List<Split> offered) {
        return offered.stream()
                .filter(split -> split.id().equals(visit.query("by")))
                .findFirst()
                .orElse(offered.get(0));
    }

    public List<Option> tabs(Visit visit, List<Split> offered) {
        return offered.stream()
                .map(split -> new Option(
                        visit.here().without("offset").with("by", split.id()).toString(),
                        visit.text("results.by." + split.id()),
                        split == this))
                .toList();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String heading(Texts texts) {
        return texts.get("results." + id());
    }

    public String label(Texts texts, String group) {
        return switch (this) {
            case CATEGORY -> Codes.name(texts, group);
            case SOURCE, GAS -> texts.word(group);
            case STRATUM -> group.isEmpty() ? texts.get("results.noStratum") : group;
        };
    }
}
