package org.landledger.reports.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.landledger.methods.calculation.Progress;
import org.landledger.methods.calculation.UsedFactor;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.finding.RowId;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.uncertainty.Uncertainty;
import org.landledger.reports.OutputFile;
import org.landledger.reports.Subject;
import org.landledger.reports.UncertaintyFile;
import org.landledger.reports.format.ReportFormat;
import org.landledger.tables.TableWriter;
import org.landledger.tables.csv.CsvOutput;
import org.landledger.tables.folder.FileNames;

/** The files of an archive that follow from its inputs. Writing and verifying both go by this one list. */
final class Contents {

    private static final String REPORTS = "reports/";

    private static final List<String> FACTOR_COLUMNS =
            List.of("factor", "keys", "value", "low", "high", "unit", "source", "origin", "checked");

    private Contents() {}

    static void addTo(Members members, Subject subject, Sampling sampling) throws IOException {
        Inventory inventory = subject.inventory();
        for (OutputFile file : OutputFile.values()) {
            members.add(file.fileName(), out -> file.write(subject.results(), out));
        }
        for (Table annex : subject.results().annexes()) {
            members.add(OutputFile.fileName(annex), out -> TableWriter.write(annex, out));
        }
        Uncertainty uncertainty = sampling.analyse(inventory, Progress.NONE);
        for (UncertaintyFile file : UncertaintyFile.values()) {
            members.add(file.fileName(), out -> file.write(uncertainty, out));
        }
        members.add("factors-used.csv", out -> writeFactors(subject, out));
        for (TableSpec table : inventory.tables()) {
            members.add(FileNames.INPUTS + FileNames.of(table), out -> TableWriter.write(inventory.table(table), out));
        }
        for (ReportFormat format : ReportFormat.values()) {
            format.write(
                    subject,
                    () -> uncertainty,
                    (name, content) -> members.add(REPORTS + name, out -> out.write(content)));
        }
    }

    private static void writeFactors(Subject subject, OutputStream out) throws IOException {
        String edition = subject.settings().edition();
        CsvOutput csv = new CsvOutput(out, FACTOR_COLUMNS);
        for (UsedFactor used : UsedFactor.in(subject.inventory())) {
            FactorRow row = used.row();
            RowId national = row.national();
            csv.text(row.factor())
                    .text(row.keys().entrySet().stream()
                            .map(key -> key.getKey() + "=" + key.getValue())
                            .collect(Collectors.joining("; ")));
            csv.number(row.value()).number(row.low()).number(row.high()).text(used.unit());
            csv.text(row.source())
                    .text(national == null ? edition : national.table())
                    .text(row.checked())
                    .endRow();
        }
        csv.finish();
    }
}
