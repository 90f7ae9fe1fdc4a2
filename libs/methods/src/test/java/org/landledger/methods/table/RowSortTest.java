package org.landledger.methods.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RowSortTest {
    record Cells(String name, double number) {}

    @Provide
    Arbitrary<List<Cells>> rows() {
        Arbitrary<String> ending = Arbitraries.of("a", "b", "\0", "\177", "é", "ü", "語", "12345678")
                .list()
                .ofMaxSize(3)
                .map(letters -> String.join("", letters));
        Arbitrary<Double> number = Arbitraries.of(Double.NaN, -2.5, -1.0, 0.0, 1.0, 1e9);
        return Arbitraries.of("", "plot_", "é")
                .flatMap(start -> Combinators.combine(ending, number)
                        .as((end, value) -> new Cells(end.isEmpty() && value > 0 ? "" : start + end, value))
                        .list()
                        .ofMaxSize(60));
    }

    @Property(tries = 500, seed = "1")
    void rowsComeInTheOrderThatTheJdkGivesThem(
            @ForAll("rows") List<Cells> cells, @ForAll boolean namesFirst, @ForAll boolean manyRows) {
        TextColumn.Builder names = new TextColumn.Builder();
        cells.forEach(row -> names.add(row.name()));
        Column texts = names.build();
        Column numbers =
                NumberColumn.wrap(cells.stream().mapToDouble(Cells::number).toArray());
        Comparator<Cells> byName = Comparator.comparing(Cells::name);
        Comparator<Cells> byNumber =
                Comparator.comparingDouble(row -> Double.isNaN(row.number()) ? -1e99 : row.number());
        Comparator<Cells> order = namesFirst ? byName.thenComparing(byNumber) : byNumber.thenComparing(byName);
        int[] rows = IntStream.range(0, cells.size()).toArray();

        new RowSort(namesFirst ? List.of(texts, numbers) : List.of(numbers, texts), manyRows ? rows.length : 0)
                .sort(rows);

        assertThat(rows)
                .isEqualTo(IntStream.range(0, cells.size())
                        .boxed()
                        .sorted(Comparator.comparing(cells::get, order))
                        .mapToInt(row -> row)
                        .toArray());
        for (int i = 1; i < rows.length; i++) {
            assertThat(RowSort.equal(new Column[] {texts, numbers}, rows[i - 1], rows[i]))
                    .isEqualTo(cells.get(rows[i - 1]).equals(cells.get(rows[i])));
        }
    }
}
