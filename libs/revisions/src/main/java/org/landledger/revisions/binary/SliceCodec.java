package org.landledger.revisions.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/**
 * A run of rows, column by column. The bytes depend on the cells alone: blank columns are left out, and words are
 * numbered in the order of their first use.
 */
public final class SliceCodec {
    /** Every number takes eight bytes, and every wide code four. */
    private static final int PLAIN = 1;

    /** Both take as few bytes as they need. */
    private static final int PACKED = 2;

    private static final int ONE_BYTE_WORDS = 256;

    /** Fewer rows gain little from packing, and cannot need wide codes. */
    private static final int ROWS_TO_PACK = ONE_BYTE_WORDS;

    private SliceCodec() {}

    public static byte[] write(Table table, int from, int to) {
        boolean isPacked = to - from >= ROWS_TO_PACK;
        List<Map.Entry<String, Column>> filled = table.columns().entrySet().stream()
                .filter(column -> isFilled(column.getValue(), from, to))
                .sorted(Map.Entry.comparingByKey())
                .toList();
        Encoder out = new Encoder().integer(isPacked ? PACKED : PLAIN).integer(to - from);
        return out.list(filled, column -> {
                    out.text(column.getKey()).flag(column.getValue() instanceof NumberColumn);
                    if (!(column.getValue() instanceof NumberColumn numbers)) {
                        writeTexts((TextColumn) column.getValue(), from, to, out);
                    } else if (isPacked) {
                        PackedNumbers.write(numbers, from, to, out);
                    } else {
                        PackedNumbers.writeUnpacked(numbers, from, to, out);
                    }
                })
                .toBytes();
    }

    public static Table read(TableSpec spec, Decoder in) {
        boolean isPacked = in.expectFormat("slice of a table", PACKED) == PACKED;
        int size = in.integer();
        Map<String, Column> columns = new HashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            String name = in.text();
            if (in.flag()) {
                columns.put(name, isPacked ? PackedNumbers.read(size, in) : PackedNumbers.readUnpacked(size, in));
            } else {
                columns.put(name, readTexts(size, isPacked, in));
            }
        }
        return Table.of(spec, size, columns);
    }

    private static boolean isFilled(Column column, int from, int to) {
        for (int row = from; row < to; row++) {
            if (!column.isBlank(row)) {
                return true;
            }
        }
        return false;
    }

    private static void writeTexts(TextColumn column, int from, int to, Encoder out) {
        List<String> words = new ArrayList<>(List.of(""));
        int[] codes = column.codes() > Math.max(to - from, ONE_BYTE_WORDS)
                ? renumberSparse(column, from, to, words)
                : renumberDense(column, from, to, words);
        out.texts(words);
        if (words.size() > ONE_BYTE_WORDS) {
            out.naturals(codes);
            return;
        }
        byte[] narrow = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            narrow[i] = (byte) codes[i];
        }
        out.bytes(narrow);
    }

    private static int[] renumberDense(TextColumn column, int from, int to, List<String> words) {
        int[] renumbered = new int[column.codes()];
        int[] codes = new int[to - from];
        for (int i = 0; i < codes.length; i++) {
            int code = column.code(from + i);
            if (renumbered[code] == TextColumn.BLANK && code != TextColumn.BLANK) {
                renumbered[code] = words.size();
                words.add(column.word(code));
            }
            codes[i] = renumbered[code];
        }
        return codes;
    }

    /** A column of names shares its words with a million other rows, too many for an array in every slice. */
    private static int[] renumberSparse(TextColumn column, int from, int to, List<String> words) {
        Map<Integer, Integer> renumbered = new HashMap<>(Map.of(TextColumn.BLANK, TextColumn.BLANK));
        int[] codes = new int[to - from];
        for (int i = 0; i < codes.length; i++) {
            int code = column.code(from + i);
            if (i > 0 && code == column.code(from + i - 1)) {
                codes[i] = codes[i - 1];
                continue;
            }
            Integer known = renumbered.putIfAbsent(code, words.size());
            codes[i] = known == null ? words.size() : known;
            if (known == null) {
                words.add(column.word(code));
            }
        }
        return codes;
    }

    private static Column readTexts(int size, boolean isPacked, Decoder in) {
        List<String> words = in.texts();
        if (words.size() > ONE_BYTE_WORDS) {
            int[] wide = isPacked ? in.naturals(size) : in.integers(size);
            return TextColumn.of(words, size, row -> wide[row]);
        }
        return TextColumn.wrap(words, in.bytes());
    }
}
