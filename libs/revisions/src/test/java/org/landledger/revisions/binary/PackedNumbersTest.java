package org.landledger.revisions.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.landledger.methods.table.NumberColumn;

class PackedNumbersTest {
    @Test
    void numbersOfFewDigitsAreCountedFromTheLeast() {
        String decimals = "00000002", origin = "00000173", width = "00000002", low = "01001d", high = "000001";

        assertThat(HexFormat.of().formatHex(written(3.72, Double.NaN, 6.56)))
                .isEqualTo(decimals + origin + width + low + high);
    }

    @Property(seed = "1", tries = 200)
    void decimalsComeBackToTheBit(
            @ForAll long seed, @ForAll @IntRange(max = 12) int decimals, @ForAll @IntRange(max = 31) int shift) {
        Random random = new Random(seed);
        assertComesBack(IntStream.range(0, 20)
                .mapToDouble(i ->
                        i % 7 == 3 ? Double.NaN : Double.parseDouble((random.nextInt() >> shift) + "e-" + decimals))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.0, 1e9, 1e9 + 1, 2147483647, -2147483648, 0.1 + 0.2, 1e300, 4.9e-324, Double.NaN})
    void soDoNumbersAtTheEdgeOfPacking(double value) {
        assertComesBack(value);
        assertComesBack(-1e9, value, 0);
    }

    private static void assertComesBack(double... values) {
        NumberColumn read = PackedNumbers.read(values.length, new Decoder(written(values)));
        for (int row = 0; row < values.length; row++) {
            assertThat(Double.doubleToLongBits(read.get(row))).isEqualTo(Double.doubleToLongBits(values[row]));
        }
    }

    private static byte[] written(double... values) {
        Encoder out = new Encoder();
        PackedNumbers.write(NumberColumn.wrap(values), 0, values.length, out);
        return out.toBytes();
    }
}
