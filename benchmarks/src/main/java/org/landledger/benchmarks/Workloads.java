package org.landledger.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.landledger.cli.files.Disk;

/** The synthetic inventories. Each is made when first wanted, and kept in the work folder. */
record Workloads(Programs programs, int percent) {
    static final String GENERATOR = "bench/make-inventory";
    static final int COPIES = 10;

    /** The tables whose rows begin with the name of a parcel, a site or a weather series. */
    private static final Set<String> REPEATED = Set.of("parcels.csv", "sites.csv", "site_years.csv", "weather.csv");

    private interface Recipe {
        void writeTo(Path folder) throws IOException, InterruptedException;
    }

    Path national() throws IOException, InterruptedException {
        return generated("national", 1_000_000, 100_000);
    }

    /** Work for one calculator alone. */
    Path sites() throws IOException, InterruptedException {
        return generated("sites", 0, 10_000);
    }

    Path matrices(int strata) throws IOException, InterruptedException {
        Path generator = programs.root().resolve("benchmarks/make-matrices");
        return kept("matrices-" + strata, folder -> programs.run(generator, folder, "--strata", scaled(strata)));
    }

    /** The national rows ten times under new names, so that every figure is ten times as large. */
    Path tenfold() throws IOException, InterruptedException {
        Path national = national();
        return kept("tenfold", folder -> {
            for (Path file : Disk.list(national)) {
                Path copy = folder.resolve(file.getFileName());
                if (REPEATED.contains(file.getFileName().toString())) {
                    repeat(file, copy);
                } else {
                    Files.copy(file, copy);
                }
            }
        });
    }

    private static void repeat(Path file, Path copies) throws IOException {
        String text = Files.readString(file, ISO_8859_1).stripTrailing();
        String header = text.substring(0, text.indexOf('\n'));
        String rows = text.substring(header.length());
        try (OutputStream out = Files.newOutputStream(copies)) {
            out.write(header.getBytes(ISO_8859_1));
            for (int copy = 0; copy < COPIES; copy++) {
                char prefix = (char) ('a' + copy);
                String renamed = rows.replace("\n", "\n" + prefix);
                // A site names its weather series, and no other cell there begins with w.
                out.write((file.endsWith("sites.csv") ? renamed.replace(",w", "," + prefix + "w") : renamed)
                        .getBytes(ISO_8859_1));
            }
            out.write('\n');
        }
    }

    private Path generated(String name, int parcels, int sites) throws IOException, InterruptedException {
        Path generator = programs.shared().resolve(GENERATOR);
        return kept(
                name,
                folder -> programs.run(generator, folder, "--parcels", scaled(parcels), "--sites", scaled(sites)));
    }

    private int scaled(int count) {
        return (int) Math.ceil(count * (double) percent / 100);
    }

    /** A folder gets its name only when it is whole, so one that was cut short is never reused. */
    private Path kept(String name, Recipe recipe) throws IOException, InterruptedException {
        Path folder = programs.work().resolve(percent == 100 ? name : name + "-" + percent + "pct");
        if (!Files.isDirectory(folder)) {
            System.err.println("Making " + folder);
            Path draft = programs.work().resolve("draft");
            Disk.delete(draft);
            recipe.writeTo(Files.createDirectories(draft));
            Files.move(draft, folder);
        }
        return folder;
    }
}
