package org.landledger.workspace.intake;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.folder.FileNames;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Form;
import org.landledger.workspace.web.Visit;

/** The files of a form: one workbook or zip, which is a whole inventory, or CSV files of some tables. */
record ChosenFiles(List<Form.Upload> all) {
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(csv|tsv|txt)");

    /** Refuses a form with no file, or with two of one name. */
    static ChosenFiles of(Visit visit) {
        ChosenFiles files = new ChosenFiles(visit.form().files("files"));
        if (files.all.isEmpty()) {
            throw new Refusal(400, visit.text("intake.noFile"));
        }
        if (Set.copyOf(files.names()).size() < files.all.size()) {
            throw new Refusal(400, visit.text("intake.sameName"));
        }
        return files;
    }

    /** Why these are not the files of an inventory, if they are not. */
    Optional<String> fault(Texts texts, boolean needsEachToBeATable) {
        if (all.size() > 1 && !names().stream().allMatch(TEXT.asMatchPredicate())) {
            return Optional.of(texts.get("intake.mixedFiles"));
        }
        return names().stream()
                .filter(name -> needsEachToBeATable
                        && !isWhole()
                        && FileNames.tableOf(name).isEmpty())
                .findFirst()
                .map(name -> texts.get("intake.noTable", name));
    }

    boolean isWhole() {
        return all.size() == 1 && !TEXT.matcher(all.get(0).fileName()).matches();
    }

    /** The table, if just one was chosen. */
    Optional<TableSpec> onlyTable() {
        return all.size() == 1 ? FileNames.tableOf(all.get(0).fileName()) : Optional.empty();
    }

    /** Whether one of them takes the place of the inventory's file of that name. */
    boolean replaces(String file) {
        return names().stream().map(FileNames::tableOf).anyMatch(FileNames.tableOf(file)::equals);
    }

    Path first() {
        return all.get(0).path();
    }

    private List<String> names() {
        return all.stream().map(Form.Upload::fileName).toList();
    }
}
