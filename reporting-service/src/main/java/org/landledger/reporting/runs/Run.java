package org.landledger.reporting.runs;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.landledger.events.RunEvent;
import org.landledger.events.RunEvent.RunCleared;
import org.landledger.events.RunEvent.RunCompleted;
import org.landledger.events.RunEvent.RunFailed;
import org.landledger.events.RunEvent.RunOpened;
import org.landledger.events.RunEvent.RunRequested;
import org.landledger.events.RunEvent.RunSuperseded;
import org.landledger.reporting.inputs.RunInputs;

/**
 * A run, as its events leave it.
 *
 * @param opening of the latest attempt
 * @param requested whether somebody has asked for this very run
 * @param result names the stored result; a run that failed on its inputs has one too, for its findings
 * @param reason why it failed; otherwise blank
 */
public record Run(
        RunOpened opening,
        Instant openedAt,
        RunState state,
        boolean requested,
        @Nullable String result,
        boolean incomplete,
        String reason) {

    /** While an upgrade rolls out, replicas of two engines work side by side, and must not undo each other's runs. */
    public static final Duration LEFT_TO_OTHER_ENGINE = Duration.ofMinutes(10);

    static Run opened(RunOpened opening, Instant time) {
        return new Run(opening, time, RunState.RUNNING, false, null, false, "");
    }

    /** The run after a later event of this attempt. */
    Run after(RunEvent event) {
        if (event instanceof RunRequested) {
            return new Run(opening, openedAt, state, true, result, incomplete, reason);
        } else if (event instanceof RunCompleted completed) {
            return new Run(
                    opening, openedAt, RunState.COMPLETE, requested, completed.result(), completed.incomplete(), "");
        } else if (event instanceof RunFailed failed) {
            return new Run(opening, openedAt, RunState.FAILED, requested, failed.result(), false, failed.reason());
        } else if (event instanceof RunSuperseded) {
            return new Run(opening, openedAt, RunState.SUPERSEDED, requested, null, false, "");
        } else if (event instanceof RunCleared) {
            return new Run(opening, openedAt, RunState.CLEARED, requested, null, false, "");
        }
        throw new IllegalArgumentException("An open run cannot take " + event);
    }

    public UUID id() {
        return opening.run();
    }

    public RunInputs inputs() {
        return new RunInputs(opening.inventory(), opening.revision(), opening.factorSetRevision(), opening.engine());
    }

    public boolean isRunning() {
        return state == RunState.RUNNING;
    }

    /** Whether it is opened again. One that broke down waits to be asked for, or it would break down for ever. */
    public boolean isToBeReopened(boolean onRequest) {
        boolean brokeDown = state == RunState.FAILED && result == null;
        return state.isDropped() || (brokeDown && onRequest);
    }

    /** Whether it gives way, now that the inventory's head has these inputs. */
    public boolean isSupersededBy(RunInputs head, Instant now) {
        if (!opening.engine().equals(head.engine())) {
            return isRunning() && now.isAfter(openedAt.plus(LEFT_TO_OTHER_ENGINE));
        }
        return isRunning() && !requested && !inputs().equals(head);
    }
}
