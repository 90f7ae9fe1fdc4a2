package org.landledger.workspace.uncertainty;

import org.landledger.workspace.view.Texts;

/**
 * An analysis of uncertainty as the API gives it, whether or not it has ended.
 *
 * @param draws 0 for error propagation
 * @param reason why it failed; otherwise blank
 */
public record Attempt(
        String id, int draws, long seed, String state, int jobs, int done, boolean settled, String reason) {
    public boolean isRunning() {
        return state.equals("running");
    }

    public boolean isComplete() {
        return state.equals("complete");
    }

    public boolean needsMoreDraws() {
        return isComplete() && draws > 0 && !settled;
    }

    public String method(Texts texts) {
        return draws == 0 ? texts.get("uncertainty.propagated") : texts.get("uncertainty.drawn", draws, seed);
    }

    public String tone() {
        return switch (state) {
            case "complete" -> "good";
            case "running" -> "info";
            case "failed" -> "bad";
            default -> "plain";
        };
    }
}
