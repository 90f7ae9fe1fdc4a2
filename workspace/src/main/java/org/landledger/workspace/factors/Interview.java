package org.landledger.workspace.factors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.derive.Questionnaire;
import org.landledger.methods.derive.Questionnaire.Answer;
import org.landledger.methods.derive.Questionnaire.Question;
import org.landledger.workspace.api.Link;

/**
 * How far some answers lead through the questionnaire.
 *
 * @param next null once the class is settled
 */
record Interview(List<Turn> turns, @Nullable Question next) {
    private static final Set<String> CLASSED = Set.of("land_use", "regime", "management", "input");

    record Turn(Question question, Answer answer) {}

    /** Takes the answer to a question from its column. Answers off the path are ignored. */
    static Interview of(UnaryOperator<String> answers) {
        List<Turn> turns = new ArrayList<>();
        Optional<Question> next = Optional.of(Questionnaire.IPCC.first());
        while (next.isPresent()) {
            Optional<Answer> answer = next.get().answer(answers.apply(next.get().column()));
            if (answer.isEmpty()) {
                break;
            }
            turns.add(new Turn(next.get(), answer.get()));
            next = Questionnaire.IPCC.after(answer.get());
        }
        return new Interview(turns, next.orElse(null));
    }

    /** The cells that the answers settle. */
    Map<String, String> cells() {
        Map<String, String> cells = new LinkedHashMap<>();
        turns.forEach(turn -> cells.putAll(turn.answer().cells()));
        return cells;
    }

    /** A row of systems with this class in place of any that it had. */
    Map<String, String> applyTo(Map<String, String> system) {
        Map<String, String> row = new LinkedHashMap<>(system);
        row.keySet().removeAll(CLASSED);
        row.putAll(cells());
        return row;
    }

    /** The address that holds the first so many answers. */
    Link after(int answers, Link start) {
        Link link = start;
        for (Turn turn : turns.subList(0, answers)) {
            link = link.with(turn.question().column(), turn.answer().word());
        }
        return link;
    }
}
