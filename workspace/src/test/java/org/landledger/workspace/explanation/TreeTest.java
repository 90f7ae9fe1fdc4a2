package org.landledger.workspace.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.landledger.methods.explanation.Step;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.view.Templates;
import org.landledger.workspace.view.Texts;

class TreeTest {
    private static final Texts TEXTS = new Texts(Locale.ENGLISH);
    private static final Run RUN = new Run("run", 7, 2, "1", "complete", false, 1, 1, "");
    private static final Tree TREE = new Tree(TEXTS, Link.to("demo"), RUN, Link.to("figure"));

    @Test
    void onlyTheLargestTermIsOpenAndTheRestLeadsToAList() {
        Step sum = step("1", "sum", List.of(), List.of(product("1.1"), product("1.2")), new Step.Rest(3, -1.5));

        Node top = TREE.top(sum, "Soil");

        assertThat(top.children()).extracting(Node::isOpen).containsExactly(true, false);
        assertThat(top.children().get(0).children()).extracting(Node::operator).containsExactly("", "×");
        assertThat(top.more())
                .isEqualTo(new Node.More(
                        "3 other terms", "−1.5", Link.to("figure").with("at", 1).with("offset", 0)));
    }

    @Test
    void anInputRowIsFoundByItsKeyAsOfTheRunsRevision() {
        Origin origin = TREE.top(input("North", ""), "Area").origins().get(0);

        assertThat(origin.link()).hasToString("/demo/data/transitions/row?stratum=North&year=2004");
        assertThat(origin.author()).hasToString("/demo/explanation/author/7/transitions?stratum=North&year=2004");
    }

    @Test
    void nobodyEnteredARowThatFillsAGap() {
        assertThat(TREE.top(input("North", "interpolated"), "Area")
                        .origins()
                        .get(0)
                        .author())
                .isNull();
    }

    @Test
    void markupInAStepStaysText() {
        String html = Templates.render(
                "explanation/node", TEXTS, Map.of("node", TREE.top(input("North", "<i>"), "stratum <b>North</b>")));

        assertThat(html).contains("&lt;b&gt;North").doesNotContain("<b>", "<i>");
    }

    @Test
    void theAuthorIsWhoeverLastChangedThatVeryRowByThatRevision() {
        Map<String, String> general = Map.of("factor", "soc_ref");
        List<Authors.Edit> history = List.of(
                new Authors.Edit(9, Instant.EPOCH, "later", "", general),
                new Authors.Edit(5, Instant.EPOCH, "narrower", "", Map.of("factor", "soc_ref", "soil", "sandy")),
                new Authors.Edit(3, Instant.EPOCH, "soils", "", general),
                new Authors.Edit(1, Instant.EPOCH, "admin", "", general));

        assertThat(Authors.latest(history, 7, general.keySet()).map(Authors.Edit::author))
                .contains("soils");
    }

    private static Step input(String stratum, String filledBy) {
        Map<String, String> cells = new TreeMap<>(Map.of("stratum", stratum, "year", "2004", "area_ha", "950"));
        return step("1", "input", List.of(new Step.InputRow("transitions", "", 2, cells, filledBy)), List.of(), null);
    }

    private static Step product(String path) {
        return step(path, "product", List.of(), List.of(input("North", ""), input("South", "")), null);
    }

    private static Step step(
            String path, String operation, List<Step.InputRow> rows, List<Step> children, Step.@Nullable Rest rest) {
        return new Step(path, "", 2.0, "t", "", operation, "", "", "", "", "", null, rows, children, rest);
    }
}
