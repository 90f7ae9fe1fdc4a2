package org.landledger.revisions.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.landledger.revisions.Samples.parcels;
import static org.landledger.revisions.Samples.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.landledger.methods.inventory.LandTables;
import org.landledger.methods.table.Table;

class SliceCodecTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 255, 256, 257, 1000})
    void aSliceReadsBackOnEitherSideOfPacking(int size) {
        Table table = parcels(1005, 300);
        Table read = SliceCodec.read(LandTables.PARCELS, new Decoder(SliceCodec.write(table, 5, 5 + size)));

        assertThat(rows(read)).isEqualTo(rows(table).subList(5, 5 + size));
    }

    @Test
    void aLongSliceOfTheFirstFormatIsStillRead() {
        List<String> words = IntStream.rangeClosed(0, 300)
                .mapToObj(i -> i == 0 ? "" : "p" + i)
                .toList();
        Encoder out = new Encoder().integer(1).integer(300).integer(2);
        out.text("area_ha").flag(true);
        IntStream.rangeClosed(1, 300).forEach(i -> out.number(i / 4.0));
        out.text("parcel").flag(false).texts(words);
        IntStream.rangeClosed(1, 300).forEach(out::integer);

        Table read = SliceCodec.read(LandTables.PARCELS, new Decoder(out.toBytes()));

        assertThat(read.cells(298)).containsEntry("parcel", "p299").containsEntry("area_ha", "74.75");
    }
}
