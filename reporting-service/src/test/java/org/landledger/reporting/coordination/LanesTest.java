package org.landledger.reporting.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class LanesTest {
    private final Queue<Runnable> queued = new ArrayDeque<>();
    private final List<String> begun = new ArrayList<>();
    private Runnable meanwhile = () -> {};
    private final Lanes<String> lanes = new Lanes<>(queued::add, key -> {
        begun.add(key);
        Runnable once = meanwhile;
        meanwhile = () -> {};
        once.run();
    });

    @Test
    void oneStepServesAllWhoAskedBeforeItBegan() {
        List.of("a", "b", "a").forEach(lanes::ask);
        drain();

        assertThat(begun).containsExactly("a", "b");
    }

    @Test
    void aSlowStepHoldsUpOnlyItsOwnKeyWhichThenGetsAnother() {
        meanwhile = () -> {
            List.of("slow", "quick", "slow").forEach(lanes::ask);
            drain();
            assertThat(begun).containsExactly("slow", "quick");
        };
        lanes.ask("slow");
        drain();

        assertThat(begun).containsExactly("slow", "quick", "slow");
    }

    @Test
    void aStepThatThrowsLeavesItsKeyFree() {
        meanwhile = () -> {
            throw new IllegalStateException();
        };
        lanes.ask("a");
        assertThatIllegalStateException().isThrownBy(this::drain);

        lanes.ask("a");
        drain();

        assertThat(begun).containsExactly("a", "a");
    }

    private void drain() {
        while (!queued.isEmpty()) {
            queued.remove().run();
        }
    }
}
