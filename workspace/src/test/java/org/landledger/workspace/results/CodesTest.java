package org.landledger.workspace.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.view.Texts;

class CodesTest {
    private static final Texts TEXTS = new Texts(Locale.ENGLISH);

    @Test
    void aSubtotalOpensOneLevelAtATime() {
        assertThat(Codes.parts("total")).containsExactly("3", "4");
        assertThat(Codes.parts("4.B")).containsExactly("4.B.1", "4.B.2");
        assertThat(Codes.parts("3.D")).containsExactly("3.D.1.e", "3.D.1.f", "3.D.2.b");
        assertThat(Codes.parts("4.B.1")).isEmpty();
    }

    @Test
    void croplandAndGrasslandLeaveOutTheRestOfTheirSector() {
        assertThat(Codes.parts("cropland_and_grassland")).containsExactly("3", "4.B", "4.C");
    }

    @Test
    void theWayUpEndsAtTheTotal() {
        assertThat(Codes.above("4.B.2.a")).containsExactly("total", "4", "4.B", "4.B.2");
    }

    @Test
    void everyChoiceHasATitle() {
        assertThat(Codes.choices())
                .allSatisfy(code -> assertThat(Codes.name(TEXTS, code)).contains(" "));
    }
}
