package org.landledger.workspace.proposals;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.proposals.Preview.Impact;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Visit;

/**
 * As much as can be said of a proposal's effect just now.
 *
 * @param message why an open proposal has no figures; otherwise blank
 * @param inventories tabs for those that follow a factor set
 * @param impact on the chosen inventory, once it is calculated
 */
public record Outlook(
        String message,
        boolean isWaiting,
        List<Option> inventories,
        @Nullable Impact impact,
        @Nullable EffectFigures figures) {
    private static final int WAIT_SECONDS = 1;

    static Outlook of(Proposal proposal, Link address, Visit visit) {
        if (!proposal.isOpen()) {
            return saying("", false);
        }
        Preview preview;
        try {
            preview = visit.api().get(address.at("preview").with("wait", WAIT_SECONDS), Preview.class);
        } catch (Refusal refusal) {
            // The rows can still be reviewed while reporting-service is away, or has not heard of the proposal.
            return saying(visit.text("proposals.effect.unavailable", refusal.detail()), true);
        }
        // An approval names the proposal's head, so figures for any other head must not be shown beside it.
        if (!preview.isReady() || preview.head() != proposal.head()) {
            return saying(visit.text("proposals.effect.calculating"), true);
        }
        List<Impact> impacts = preview.inventories();
        return impacts.stream()
                .filter(impact -> impact.name().equals(visit.query("inventory")))
                .findFirst()
                .or(() -> impacts.stream().findFirst())
                .map(chosen -> on(chosen, impacts, visit))
                .orElseGet(() -> saying(visit.text("proposals.effect.noFollowers"), false));
    }

    List<Figure> downloads() {
        return figures == null ? List.of() : figures.figures();
    }

    private static Outlook on(Impact chosen, List<Impact> all, Visit visit) {
        List<Option> tabs = all.stream()
                .filter(impact -> !visit.isInInventory())
                .map(impact -> new Option(
                        visit.here().with("inventory", impact.name()).toString(), impact.name(), impact.equals(chosen)))
                .toList();
        if (chosen.run().hasFailed()) {
            return new Outlook(
                    visit.text("proposals.effect.failed", chosen.run().reason()), false, tabs, chosen, null);
        }
        Optional<EffectFigures> figures = EffectFigures.of(chosen, visit);
        String message = figures.isPresent() ? "" : visit.text("proposals.effect.none");
        return new Outlook(message, false, tabs, chosen, figures.orElse(null));
    }

    private static Outlook saying(String message, boolean isWaiting) {
        return new Outlook(message, isWaiting, List.of(), null, null);
    }
}
