package org.landledger.revisions.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockTest {
    @Test
    void aBlockIsNamedByTheSha256OfItsContent() {
        // The first example of FIPS 180-2.
        assertThat(Block.of("abc".getBytes(StandardCharsets.UTF_8)).hash())
                .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void aFullBlockOfNoiseStaysUnderHalfAMegabyte() {
        assertThat(Block.of(noise(Block.CAPACITY)).bytes().length).isLessThan(512_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4096, Block.CAPACITY})
    void contentThatShrinksManyTimesOverReadsBack(int size) {
        Block block = Block.of(new byte[size]);

        assertThat(block.bytes().length).isLessThan(4000);
        assertThat(block.content()).isEqualTo(new byte[size]);
    }

    @Test
    void aChangeToAnyStoredByteIsNoticedOrHarmless() {
        byte[] content = noise(40);
        Block block = Block.of(content);
        int noticed = 0;
        for (int i = 0; i < block.bytes().length; i++) {
            byte[] damaged = block.bytes().clone();
            damaged[i] ^= 0x10;
            try {
                assertThat(Block.stored(block.hash(), damaged).content()).isEqualTo(content);
            } catch (DamagedBlockException expected) {
                noticed++;
            }
        }
        assertThat(noticed).isGreaterThanOrEqualTo(content.length);
    }

    @Test
    void aBlockUnderAnotherNameIsRefused() {
        Block impostor =
                Block.stored(Block.of(noise(1)).hash(), Block.of(noise(2)).bytes());
        assertThatThrownBy(impostor::content)
                .isInstanceOf(DamagedBlockException.class)
                .hasMessageContaining("another hash");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 250_000, 250_001, 500_000, 500_001, 1_800_000})
    void aBlobReadsBackFromJustTheBlocksOfItsClosure(int size) throws IOException {
        MemoryBlocks all = new MemoryBlocks();
        String hash = Blobs.write(noise(size), all);
        MemoryBlocks shipped = new MemoryBlocks();
        shipped.write(all.require(Blobs.closure(hash, all)));
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        Blobs.copy(hash, shipped, copy);

        assertThat(Blobs.read(hash, shipped)).isEqualTo(noise(size)).isEqualTo(copy.toByteArray());
    }

    @Test
    void aReadNamesTheBlocksThatAreMissing() {
        assertThat(catchThrowableOfType(MissingBlocksException.class, () -> Blobs.read("absent", new MemoryBlocks()))
                        .hashes())
                .containsExactly("absent");
    }

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }
}
