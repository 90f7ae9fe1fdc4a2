package org.landledger.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.landledger.methods.calculation.Results;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.table.Table;
import org.landledger.tables.TableWriter;
import org.landledger.tables.csv.CsvOutput;

/** The files that a calculation writes. Every method leaves its stream open. */
public enum OutputFile {
    ESTIMATES("estimates.csv"),
    ESTIMATES_BY_STRATUM("estimates-by-stratum.csv"),
    FINDINGS("findings.csv");

    private final String fileName;

    OutputFile(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    public void write(Results results, OutputStream out) throws IOException {
        switch (this) {
            case ESTIMATES -> writeEstimates(results.national(), out);
            case ESTIMATES_BY_STRATUM -> writeEstimatesByStratum(results.byStratum(), out);
            case FINDINGS -> writeFindings(results.findings(), out);
        }
    }

    /** Writes these files and the annexes into a folder. */
    public static void writeAll(Results results, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (OutputFile file : values()) {
            file.writeInto(folder, results);
        }
        for (Table annex : results.annexes()) {
            writeAnnex(annex, folder);
        }
    }

    /** Writes the findings and the advice on tiers into a folder that exists. */
    public static void writeReview(Results results, Path folder) throws IOException {
        FINDINGS.writeInto(folder, results);
        writeAnnex(results.tierAdvice(), folder);
    }

    private void writeInto(Path folder, Results results) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(fileName))) {
            write(results, out);
        }
    }

    private static void writeAnnex(Table annex, Path folder) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(fileName(annex)))) {
            TableWriter.write(annex, out);
        }
    }

    public static Optional<OutputFile> named(String fileName) {
        return Arrays.stream(values())
                .filter(file -> file.fileName.equals(fileName))
                .findFirst();
    }

    /** The name of the file of a further output. */
    public static String fileName(Table annex) {
        return annex.spec().name().replace('_', '-') + ".csv";
    }

    public static void writeEstimates(Figures national, OutputStream out) throws IOException {
        EstimateRows.write(national, out);
    }

    public static void writeEstimatesByStratum(NavigableMap<String, Figures> byStratum, OutputStream out)
            throws IOException {
        EstimateRows.write(byStratum, out);
    }

    public static void writeFindings(List<Finding> findings, OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out, List.of("severity", "table", "row", "column", "message"));
        for (Finding finding : findings) {
            csv.text(finding.severity().id())
                    .text(finding.table())
                    .text(finding.row())
                    .text(finding.column())
                    .text(finding.text())
                    .endRow();
        }
        csv.finish();
    }
}
