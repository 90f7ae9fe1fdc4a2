package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
    private static final World WORLD = new World("checked");
    private static final String BOOK = WORLD.inventories().get(0);
    private static final Write FIRST = write(1);
    private static final Write SECOND = write(2);

    private final History history = new History();
    private final Checker checker = new Checker(WORLD, history);

    CheckerTest() throws IOException {
        Files.createDirectories(Path.of("target"));
        history.acknowledgements.add(new History.Acknowledgement(FIRST, 2));
        history.acknowledgements.add(new History.Acknowledgement(SECOND, 3));
    }

    @Test
    void aHistoryWithEachWriteOnceIsSound() {
        assertThat(found(List.of(FIRST, SECOND), SECOND)).isEmpty();
    }

    @Test
    void aMissingWriteIsLost() {
        assertThat(found(List.of(FIRST), FIRST)).contains(Violation.Kind.LOST);
    }

    @Test
    void writesAtOtherRevisionsThanTheirAnswersAreLost() {
        assertThat(found(List.of(SECOND, FIRST), SECOND)).containsOnly(Violation.Kind.LOST);
    }

    @Test
    void aWriteWithTwoRevisionsIsDoubled() {
        assertThat(found(List.of(FIRST, SECOND, FIRST), FIRST)).contains(Violation.Kind.DOUBLED);
    }

    @Test
    void aRevisionThatNobodyWasToldOfIsUnaccounted() {
        assertThat(found(List.of(FIRST, SECOND, write(3)), SECOND)).containsOnly(Violation.Kind.UNACCOUNTED);
    }

    @Test
    void aTableThatDisagreesWithItsHistoryIsUnaccounted() {
        assertThat(found(List.of(FIRST, SECOND), FIRST)).containsOnly(Violation.Kind.UNACCOUNTED);
    }

    @ParameterizedTest
    @EnumSource(History.Form.class)
    void figuresHoldOnlyForTheRevisionThatTheyAreOf(History.Form form) {
        String figures = Checker.calculated(WORLD.files(BOOK, List.of(FIRST)), form);
        history.sightings.add(new History.Sighting(BOOK, 2, 1, form, figures));
        checker.checkResults();
        assertThat(history.violations).isEmpty();

        history.sightings.add(new History.Sighting(BOOK, 3, 1, form, figures));
        checker.checkResults();
        assertThat(history.violations).extracting(Violation::kind).containsExactly(Violation.Kind.WRONG_RESULT);
    }

    @ParameterizedTest
    @EnumSource(History.Form.class)
    void theSmallestEditOfAnyRowShowsInTheFigures(History.Form form) {
        for (Write.Table table : Write.Table.values()) {
            for (List<String> key : World.keys(table)) {
                assertThat(Stream.of(1, 2)
                                .map(number -> new Write("edit", BOOK, table, key, World.value(number)))
                                .map(write -> Checker.calculated(WORLD.files(BOOK, List.of(write)), form)))
                        .doesNotHaveDuplicates();
            }
        }
    }

    private List<Violation.Kind> found(List<Write> revisions, Write inTable) {
        Map<Integer, String> reasons = new HashMap<>();
        revisions.forEach(write -> reasons.put(reasons.size() + 2, write.id()));
        checker.checkWrites(
                BOOK,
                new Checker.Stored(reasons, Map.of(inTable.table(), World.lines(inTable.table(), List.of(inTable)))));
        return history.violations.stream().map(Violation::kind).toList();
    }

    private static Write write(int number) {
        Write.Table table = Write.Table.TRANSITIONS;
        return new Write("write-" + number, BOOK, table, World.keys(table).get(0), World.value(number));
    }
}
