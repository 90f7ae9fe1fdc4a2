package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.landledger.cli.files.Disk;
import org.landledger.methods.calculation.Calculation;
import org.landledger.methods.calculation.Progress;
import org.landledger.methods.calculation.Results;
import org.landledger.reports.OutputFile;
import org.landledger.tables.InventoryFiles;
import org.landledger.tables.Reading;

/**
 * The files of a synthetic inventory. In each stratum, s0, s1 and so on, 100 of 1,000 ha of grassland are ploughed in
 * 2001. By Tables 2.3 and 5.5 their soil goes from 81 t C/ha to 0.70 of that in 20 years: -1.215 t C/ha a year.
 */
public record Country(String name, Map<String, String> files) {
    public static Country of(String name, int strata) {
        return new Country(
                name,
                Map.of(
                        "settings.csv",
                        "setting,value\nname," + name + "\nfirst_year,2000\nlast_year,2030\n",
                        "strata.csv",
                        table("stratum,climate,soil", "cool_temperate_moist,high_activity_clay", strata),
                        "areas.csv",
                        table("stratum,year,system,area_ha", "2000,grassland,1000", strata),
                        "transitions.csv",
                        table("stratum,year,from,to,area_ha", "2001,grassland,cropland,100", strata)));
    }

    private static String table(String header, String row, int strata) {
        return IntStream.range(0, strata)
                .mapToObj(stratum -> "s" + stratum + "," + row + "\n")
                .collect(Collectors.joining("", header + "\n", ""));
    }

    /** The row of transitions that ploughs so many hectares of a stratum. */
    public static Map<String, String> ploughing(String stratum, int hectares) {
        return Map.of(
                "stratum", stratum, "year", "2001", "from", "grassland", "to", "cropland", "area_ha", "" + hectares);
    }

    Country withPloughing(String stratum, int hectares) {
        String row = "\n" + stratum + ",2001,grassland,cropland,";
        return replacing("transitions.csv", row + "100\n", row + hectares + "\n");
    }

    Country named(String other) {
        return new Country(other, replacing("settings.csv", "name," + name, "name," + other).files);
    }

    public Country with(String file, String text) {
        Map<String, String> changed = new HashMap<>(files);
        changed.put(file, text);
        return new Country(name, changed);
    }

    public Country replacing(String file, String text, String replacement) {
        assertThat(files.get(file)).contains(text);
        return with(file, files.get(file).replace(text, replacement));
    }

    public byte[] zip() {
        return fromFolder(folder -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            InventoryFiles.pack(folder, out);
            return out.toByteArray();
        });
    }

    /** An output file as one process calculates it, with no server and no cache. */
    public String calculated(OutputFile file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            file.write(results(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The results as one process calculates them. */
    public Results results() {
        return fromFolder(folder -> {
            Reading reading = InventoryFiles.read(folder);
            return Calculation.run(reading.inventory(), reading.findings(), Progress.NONE);
        });
    }

    private interface FolderWork<T> {
        T doIn(Path folder) throws IOException;
    }

    private <T> T fromFolder(FolderWork<T> work) {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "inventory");
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            T made = work.doIn(folder);
            Disk.delete(folder);
            return made;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
