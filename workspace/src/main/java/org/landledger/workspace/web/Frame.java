package org.landledger.workspace.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Identity;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Standing;
import org.landledger.workspace.view.Option;

/**
 * What surrounds a page.
 *
 * @param me null for a stranger, or while the API is away
 * @param standing null outside an inventory
 * @param site the menu of the installation
 * @param menu that of the inventory
 */
public record Frame(@Nullable Identity me, @Nullable Standing standing, List<Option> site, List<Option> menu) {
    private static final List<String> MENU = List.of(
            "",
            "land",
            "results",
            "uncertainty",
            "data",
            "factors",
            "findings",
            "proposals",
            "history",
            "submissions",
            "members");
    private static final Map<String, String> UNDER = Map.of(
            "explanation",
            "results",
            "upload",
            "data",
            "questionnaire",
            "factors",
            "reports",
            "submissions",
            "recalculation",
            "submissions");

    static Frame around(Visit visit) {
        Optional<Identity> me = ifGranted(visit::me);
        Optional<Standing> standing =
                me.filter(known -> visit.isInInventory()).flatMap(known -> ifGranted(visit::standing));
        return new Frame(
                me.orElse(null),
                standing.orElse(null),
                me.map(known -> site(visit, known)).orElse(List.of()),
                standing.isPresent() ? menu(visit) : List.of());
    }

    private static List<Option> site(Visit visit, Identity me) {
        String current = segment(visit, 1).isEmpty() ? "inventories" : segment(visit, 1);
        return Stream.of("inventories", "factor-sets", "tokens", "services")
                .filter(part -> me.isOperator() || !part.equals("tokens"))
                .map(part -> new Option(
                        part.equals("inventories") ? "/" : "/" + part,
                        visit.text("common.menu." + part),
                        part.equals(current)))
                .toList();
    }

    private static List<Option> menu(Visit visit) {
        String current = UNDER.getOrDefault(segment(visit, 3), segment(visit, 3));
        return MENU.stream()
                .map(part -> {
                    Link link = part.isEmpty() ? visit.home() : visit.home().at(part);
                    return new Option(
                            link.toString(),
                            visit.text("common.menu." + (part.isEmpty() ? "overview" : part)),
                            part.equals(current));
                })
                .toList();
    }

    private static String segment(Visit visit, int index) {
        String[] segments = visit.here().path().split("/", -1);
        return index < segments.length ? segments[index] : "";
    }

    /** An error page has a frame too, of whatever can still be learned. */
    private static <T> Optional<T> ifGranted(Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }
}
