package org.landledger.workspace.results;

import java.util.List;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.uncertainty.Target;
import org.landledger.workspace.view.Texts;

/** The codes of categories and of their subtotals, as a tree. */
public final class Codes {
    public static final String ALL = Target.TOTAL;
    public static final String FARMED = Target.CROPLAND_AND_GRASSLAND;

    private Codes() {}

    /** Both totals, and then the codes that say more than their only child does. */
    public static List<String> choices() {
        return Stream.concat(
                        Stream.of(ALL, FARMED),
                        Category.codesWithParents().stream().filter(Codes::isShown))
                .toList();
    }

    public static boolean isKnown(String code) {
        return !categories(code).isEmpty();
    }

    public static boolean isFinest(String code) {
        return Category.ofCode(code).isPresent();
    }

    /** The next level of a subtotal; none for a finest code. */
    public static List<String> parts(String code) {
        return categories(code).stream()
                .flatMap(category -> category.lineage().stream()
                        .filter(part -> isShown(part) && (isTotal(code) || part.length() > code.length()))
                        .filter(part -> categories(code).containsAll(Category.under(part)))
                        .limit(1))
                .distinct()
                .toList();
    }

    /** The subtotals above a code, from the widest down. */
    public static List<String> above(String code) {
        if (isTotal(code)) {
            return code.equals(ALL) ? List.of() : List.of(ALL);
        }
        Stream<String> parents = categories(code).get(0).lineage().stream()
                .filter(parent -> isShown(parent) && parent.length() < code.length());
        return Stream.concat(Stream.of(ALL), parents).toList();
    }

    /** The code and its title. A code of another sector has no title. */
    public static String name(Texts texts, String code) {
        String key = "results.category." + code;
        String title = texts.has(key)
                ? texts.get(key)
                : Category.ofCode(code).map(Category::title).orElse("");
        return isTotal(code) ? title : (code + " " + title).strip();
    }

    private static boolean isTotal(String code) {
        return code.equals(ALL) || code.equals(FARMED);
    }

    /** The level under 3.D holds little more than single categories. */
    private static boolean isShown(String code) {
        return isFinest(code) || !code.startsWith("3.D.");
    }

    private static List<Category> categories(String code) {
        return Category.ALL.stream()
                .filter(category -> Target.codesOf(category).anyMatch(code::equals))
                .toList();
    }
}
