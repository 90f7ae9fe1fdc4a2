package org.landledger.tables.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.Read;
import org.landledger.tables.TableReader;

class PlainChunkTest {
    private static final TableSpec SITES = Catalogue.tables().stream()
            .filter(spec -> spec.name().equals("sites"))
            .findFirst()
            .orElseThrow();
    private static final List<String> ALPHABETS =
            List.of("0123456789", "0123456789.", "0011.-", "019.-+e /:", "ab", "a '=~\u007F\u0001", " ");

    /** Few enough to stay under the limit of errors, at which reading stops. */
    private static final int WILD_ROWS = 40;

    /** One pair of quotes sends a whole chunk through FastCSV, and each cell through the general path. */
    @Property(seed = "5", tries = 600)
    void plainRowsAreReadAsThoseUnderAQuotedHeader(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        int rows = random.nextInt(60) == 0 ? 1100 : List.of(1, 2, 6, 40).get(random.nextInt(4));
        String rest = String.join(separator, "", "area_ha", "stratum", "sand")
                + IntStream.range(0, rows)
                        .mapToObj(row -> lineEnd
                                + (random.nextInt(rows) < WILD_ROWS
                                        ? row(random, separator)
                                        : soundRow(random, separator)))
                        .collect(Collectors.joining());

        assertThat(read("site" + rest)).containsExactlyElementsOf(read("\"site\"" + rest));
    }

    @Test
    void aColumnOfThousandsOfNamesThatComeAgainKeepsEachInItsRow() {
        List<String> names = new Random(8)
                .ints(10_000, 0, 3_000)
                .mapToObj(name -> (name % 2 == 0 ? "s" : "long_site_") + name)
                .toList();
        byte[] csv = ("site,area_ha\n" + String.join(",1\n", names) + ",1").getBytes(StandardCharsets.UTF_8);

        Table table = TableReader.read(SITES, csv, new Findings());

        assertThat(Read.rows(table).stream().map(row -> row.get("site")).toList())
                .isEqualTo(names);
    }

    private static String row(Random random, String separator) {
        return IntStream.range(0, random.nextInt(8) == 0 ? random.nextInt(6) : 4)
                .mapToObj(at -> random.nextInt(6) == 0 ? random.nextInt(1200) + ".250" : cell(random))
                .collect(Collectors.joining(separator));
    }

    private static String soundRow(Random random, String separator) {
        return String.join(
                separator,
                "site_" + random.nextInt(),
                Double.toString(random.nextDouble()),
                "s" + random.nextInt(300),
                "0." + random.nextInt(100));
    }

    private static String cell(Random random) {
        String alphabet = ALPHABETS.get(random.nextInt(random.nextBoolean() ? 2 : ALPHABETS.size()));
        return random.ints(random.nextInt(random.nextInt(4) == 0 ? 28 : 7), 0, alphabet.length())
                .mapToObj(at -> alphabet.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    private static List<Object> read(String csv) {
        Findings findings = new Findings();
        Table table = TableReader.read(SITES, csv.getBytes(StandardCharsets.UTF_8), findings);
        Read read = new Read(table, findings.list());
        List<Object> all = new ArrayList<>(read.rows());
        all.addAll(read.lines());
        all.addAll(read.findings());
        return all;
    }
}
