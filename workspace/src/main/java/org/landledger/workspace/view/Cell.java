package org.landledger.workspace.view;

import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;

/**
 * A cell of a {@link DataTable}.
 *
 * @param value what a download holds in place of the rounded text; NaN for a cell of text
 * @param style CSS classes, such as {@code muted}
 * @param badge the tone of a badge to show the text in ({@code good, warn, bad, info, plain}), or blank
 */
public record Cell(String text, double value, @Nullable Link link, String style, String badge) {
    public static final Cell BLANK = text("");

    public static Cell text(String text) {
        return new Cell(text, Double.NaN, null, "", "");
    }

    /** A dash for NaN. */
    public static Cell number(double value, int decimals) {
        return number(value, Digits.fixed(value, decimals));
    }

    public static Cell number(double value, String shown) {
        return new Cell(shown, value, null, "", "");
    }

    public static Cell badge(String text, String tone) {
        return new Cell(text, Double.NaN, null, "", tone);
    }

    public Cell linkedTo(Link target) {
        return new Cell(text, value, target, style, badge);
    }

    public Cell styled(String classes) {
        return new Cell(text, value, link, classes, badge);
    }
}
