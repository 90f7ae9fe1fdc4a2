package org.landledger.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** What a calculator made of a job. */
public sealed interface JobAnswer extends Message {
    String inputHash();

    /**
     * The job has an outcome, though it may hold only errors about the input.
     *
     * @param blocks all that the outcome needs, itself included
     */
    @JsonTypeName("job.done")
    record JobDone(String inputHash, Service calculator, String outcome, List<String> blocks) implements JobAnswer {}

    /** The calculation broke down. */
    @JsonTypeName("job.failed")
    record JobFailed(String inputHash, String reason) implements JobAnswer {}

    /**
     * A slice of the answer to a job of an analysis. Such answers are large and soon of no use, so they stay out of the blocks, which are kept for a day at least.
     *
     * @param index counts from 0
     * @param count how many pieces the answer has
     */
    @JsonTypeName("job.piece")
    record Piece(String inputHash, int index, int count, String base64) implements JobAnswer {
        /** In Base64, this stays under Kafka's default limit of 1 MB for a record. */
        static final int MOST_BYTES = 512 << 10;

        /** Cuts an answer into at least one piece. */
        public static List<Piece> of(String inputHash, byte[] answer) {
            int count = Math.max(1, (answer.length + MOST_BYTES - 1) / MOST_BYTES);
            return IntStream.range(0, count)
                    .mapToObj(index -> {
                        int from = index * MOST_BYTES;
                        byte[] slice = Arrays.copyOfRange(answer, from, Math.min(answer.length, from + MOST_BYTES));
                        return new Piece(
                                inputHash, index, count, Base64.getEncoder().encodeToString(slice));
                    })
                    .toList();
        }

        public byte[] decode() {
            return Base64.getDecoder().decode(base64);
        }
    }
}
