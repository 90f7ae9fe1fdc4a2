package org.landledger.workspace.web;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Figure;

/**
 * A template with its model, which it knows as {@code m}.
 *
 * @param figures the tables and charts that can be downloaded from it
 * @param refusal why a form is shown again, for the tag {@code {#refusal /}}
 * @param isFragment whether it goes without the frame, for htmx to put into a page
 */
public record Page(
        String template,
        String title,
        Object model,
        List<Figure> figures,
        @Nullable Refusal refusal,
        boolean isFragment)
        implements Reply {
    public static Page of(String template, String title, Object model, Figure... figures) {
        return new Page(template, title, model, List.of(figures), null, false);
    }

    public Page offering(List<? extends Figure> more) {
        return new Page(
                template,
                title,
                model,
                Stream.concat(figures.stream(), more.stream()).toList(),
                refusal,
                isFragment);
    }

    /** This page as the answer to a form that was refused. Its fields keep what was typed. */
    public Page refused(Refusal cause) {
        return new Page(template, title, model, figures, cause, isFragment);
    }

    public Page fragment() {
        return new Page(template, title, model, figures, refusal, true);
    }
}
