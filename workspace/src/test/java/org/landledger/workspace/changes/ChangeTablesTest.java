package org.landledger.workspace.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.landledger.workspace.api.ChangedRows;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.view.Templates;
import org.landledger.workspace.view.Texts;

class ChangeTablesTest {
    private static final Map<String, String> KEY = Map.of("stratum", "Hills");

    @Test
    void rowsThatAddUpArePairedByEqualityBeforeOrder() {
        ChangedRows change = new ChangedRows(
                "transitions", KEY, List.of(area("10"), area("20"), area("30")), List.of(area("20"), area("11")));

        assertThat(RowPair.of(change))
                .containsExactly(
                        new RowPair(area("20"), area("20")),
                        new RowPair(area("10"), area("11")),
                        new RowPair(area("30"), Map.of()))
                .extracting(RowPair::fate)
                .containsExactly(RowPair.Fate.KEPT, RowPair.Fate.CHANGED, RowPair.Fate.REMOVED);
    }

    @Test
    void aWideTableShowsOnlyItsKeyAndWhatDiffers() {
        Map<String, String> before = new HashMap<>(KEY);
        IntStream.range(2000, 2010).forEach(year -> before.put(String.valueOf(year), "meadow"));
        Map<String, String> after = new HashMap<>(before);
        after.put("2004", "ploughed");
        after.remove("2001");

        assertThat(ChangedTable.of("parcels", List.of(new ChangedRows("parcels", KEY, List.of(before), List.of(after))))
                        .columns())
                .containsExactly("stratum", "2001", "2004");
    }

    @Test
    void theDownloadHasEachChangedCellOfEveryPageAndNoFormula() throws IOException {
        List<ChangedRows> all = List.of(changed("10", "11"), changed("20", "=1+1"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new ChangeTables(List.of(), null, (offset, limit) -> Paged.of(all, offset, 1)).writeCsv(out);

        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "table,key,column,before,after",
                        "transitions,stratum=Hills,area_ha,10,11",
                        "transitions,stratum=Hills,area_ha,20,'=1+1");
    }

    @Test
    void markupInACellStaysText() {
        Texts texts = new Texts(Locale.ENGLISH);
        ChangedRows change = new ChangedRows(
                "factors", Map.of(), List.of(Map.of("source", "<b>")), List.of(Map.of("source", "<script>")));
        String html = Templates.render(
                "tags/changes", texts, Map.of("of", ChangeTables.of(List.of(change)), "visit", Map.of("texts", texts)));

        assertThat(html).contains("&lt;b&gt;</del>", "&lt;script&gt;</ins>").doesNotContain("<script>");
    }

    private static ChangedRows changed(String before, String after) {
        return new ChangedRows("transitions", KEY, List.of(area(before)), List.of(area(after)));
    }

    private static Map<String, String> area(String hectares) {
        return Map.of("stratum", "Hills", "area_ha", hectares);
    }
}
