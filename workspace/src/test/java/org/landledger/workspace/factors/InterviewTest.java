package org.landledger.workspace.factors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.landledger.methods.derive.Questionnaire;
import org.landledger.workspace.api.Link;

class InterviewTest {
    @Test
    void itStopsAtTheFirstOpenQuestion() {
        Interview interview = answering(Map.of("land_use", "cropland", "set_aside", "perhaps", "tillage", "none"));

        assertThat(interview.next()).extracting(Questionnaire.Question::id).isEqualTo("set_aside");
        assertThat(interview.after(1, Link.to("q"))).hasToString("/q?land_use=cropland");
    }

    @Test
    void aSystemLosesItsOldClassAndKeepsItsOtherCells() {
        Interview interview = answering(Map.of("land_use", "grassland", "degraded", "no", "improved", "no"));

        assertThat(interview.next()).isNull();
        assertThat(interview.applyTo(Map.of("system", "hill", "land_use", "cropland", "input", "low", "note", "steep")))
                .isEqualTo(Map.of("system", "hill", "land_use", "grassland", "management", "nominal", "note", "steep"));
    }

    private static Interview answering(Map<String, String> answers) {
        return Interview.of(column -> answers.getOrDefault(column, ""));
    }
}
