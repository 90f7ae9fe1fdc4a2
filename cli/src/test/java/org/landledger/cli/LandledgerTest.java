package org.landledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandledgerTest {
    @Test
    void withNoSubcommandItListsThemAndRefuses() {
        Invocation bare = Invocation.of();

        assertThat(bare.exitCode()).isEqualTo(2);
        assertThat(bare.err()).contains("calc", "run", "up", "push", "pull");
    }

    @Test
    void everySubcommandHasHelpWithTheExitCodes() {
        for (String name : List.of("calc", "run", "up", "push", "pull")) {
            Invocation help = Invocation.of(name, "--help");

            assertThat(help.exitCode()).isZero();
            assertThat(help.out()).contains("Usage: landledger " + name, "Exit codes");
        }
    }

    @Test
    void aMisspeltSubcommandGetsASuggestion() {
        assertThat(Invocation.of("calk", "x").err()).contains("Did you mean 'calc'?");
        assertThat(Invocation.of("--versio").err()).contains("Possible solutions: --version");
        assertThat(Invocation.of("clac", "x").err()).contains("Did you mean 'calc'?");
    }

    @ParameterizedTest
    @CsvSource({
        "up --port 70000, 2, from 1 to 65535",
        "up --port many, 2, --port",
        "up --postgres postgres://127.0.0.1/x, 2, jdbc:postgresql://HOST",
        "up --postgres jdbc:postgresql://127.0.0.1/x?password=p, 2, LANDLEDGER_POSTGRES_PASSWORD",
        "pull x --data no-such-data, 1, landledger up"
    })
    void aWrongOptionIsNamedWithItsCure(String arguments, int code, String cure) {
        Invocation wrong = Invocation.of((Object[]) arguments.split(" "));

        assertThat(wrong.exitCode()).isEqualTo(code);
        assertThat(wrong.err()).contains(cure).doesNotContain("\tat ");
    }
}
