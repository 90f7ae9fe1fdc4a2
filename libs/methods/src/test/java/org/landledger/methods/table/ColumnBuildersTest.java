package org.landledger.methods.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ColumnBuildersTest {
    private static final int[] EDGES = {Short.MIN_VALUE, -Short.MAX_VALUE, Short.MAX_VALUE, 32_768, 99_999_999};

    @Property(seed = "6", tries = 1000)
    void decimalsComeBackAsTheJdkParsesThemHoweverTheyAreHeld(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> expected = new ArrayList<>();
        List<NumberColumn> pieces = new ArrayList<>();
        for (int piece = 0; piece < 3; piece++) {
            NumberColumn.Builder builder = new NumberColumn.Builder(random.nextInt(5));
            for (int rows = random.nextInt(5); rows > 0; rows--) {
                int digits = random.nextInt(20) == 0 ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(-400, 400);
                int places = random.nextInt(random.nextInt(10) == 0 ? 9 : 3);
                if (random.nextInt(6) == 0) {
                    builder.add(Double.NaN);
                    expected.add(Double.NaN);
                } else {
                    builder.addDecimal(digits, places);
                    expected.add(Double.parseDouble(
                            BigDecimal.valueOf(digits, places).toString()));
                }
            }
            pieces.add(builder.build());
        }

        NumberColumn all = NumberColumn.concat(pieces)
                .select(IntStream.range(0, expected.size()).toArray());

        assertThat(IntStream.range(0, all.size()).mapToObj(all::get)).containsExactlyElementsOf(expected);
        NumberColumn plain =
                NumberColumn.wrap(expected.stream().mapToDouble(value -> value).toArray());
        for (int row = 1; row < all.size(); row++) {
            assertThat(all.isBlank(row)).isEqualTo(plain.isBlank(row));
            assertThat(all.compare(row - 1, row)).isEqualTo(plain.compare(row - 1, row));
        }
    }

    @Property(seed = "7", tries = 100)
    void textsKeepTheirOrderWithFewWordsOrMany(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> expected = new ArrayList<>();
        List<TextColumn> pieces = new ArrayList<>();
        int words = 1 + random.nextInt(600);
        for (int piece = 0; piece < 3; piece++) {
            List<String> cells = random.ints(random.nextInt(700), 0, words)
                    .mapToObj(word -> word == 0 ? "" : "w" + word)
                    .toList();
            TextColumn.Builder builder = new TextColumn.Builder(random.nextBoolean() ? cells.size() : 0);
            cells.forEach(builder::add);
            int kept = random.nextBoolean() ? cells.size() : cells.size() / 10;
            pieces.add(builder.build().select(IntStream.range(0, kept).toArray()));
            expected.addAll(cells.subList(0, kept));
        }

        TextColumn all = TextColumn.concat(pieces);

        assertThat(IntStream.range(0, all.size()).mapToObj(all::text).toList()).isEqualTo(expected);
    }
}
