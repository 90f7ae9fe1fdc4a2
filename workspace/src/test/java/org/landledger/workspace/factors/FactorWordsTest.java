package org.landledger.workspace.factors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.methods.factor.Factor;
import org.landledger.workspace.view.Texts;

class FactorWordsTest {
    private final FactorWords words = new FactorWords(new Texts(Locale.ENGLISH));

    @Test
    void everyFactorHasAName() {
        assertThat(Factor.ids()).noneMatch(id -> words.name(id).equals(id));
    }

    @Test
    void classesBecomeWordsAndOwnNamesStay() {
        assertThat(words.keys(Map.of("climate", "boreal_dry|boreal_moist", "stratum", "north_1"))
                        .text())
                .isEqualTo("Climate: Boreal dry, Boreal moist; Stratum: north_1");
    }
}
