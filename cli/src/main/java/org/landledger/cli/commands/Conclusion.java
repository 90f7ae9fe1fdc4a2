package org.landledger.cli.commands;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.FindingsText;
import org.landledger.cli.terminal.Terminal;
import org.landledger.methods.finding.Finding;
import org.landledger.reports.OutputFile;
import org.landledger.reports.Summary;

/**
 * The last words of a command that has results.
 *
 * @param outputs the folder that holds the output files
 */
record Conclusion(Path outputs, List<Finding> findings, boolean isIncomplete) {

    /** Prints the summary and the findings, of outputs that the user does not keep. */
    ExitCode show(Terminal terminal) throws IOException {
        showSummary(terminal);
        return showFindings(terminal);
    }

    /** As {@link #show}, for outputs that the user keeps. */
    ExitCode showWritten(List<String> files, Terminal terminal) throws IOException {
        showSummary(terminal);
        ExitCode code = showFindings(true, terminal);
        terminal.print("Wrote " + String.join(", ", files) + " to " + outputs + ".");
        return code;
    }

    /** Prints the findings, and says whether factors are missing. It points to no output file. */
    ExitCode showFindings(Terminal terminal) {
        return showFindings(false, terminal);
    }

    private ExitCode showFindings(boolean isWritten, Terminal terminal) {
        FindingsText.ofSuccess(findings, isWritten).ifPresent(terminal::print);
        if (isIncomplete) {
            terminal.print("Some figures are not estimated (NE). "
                    + (isWritten ? "Their notes in estimates.csv" : "The findings")
                    + " name the missing factors.");
            return ExitCode.INCOMPLETE;
        }
        return ExitCode.DONE;
    }

    private void showSummary(Terminal terminal) throws IOException {
        try (Reader estimates = Files.newBufferedReader(outputs.resolve(OutputFile.ESTIMATES.fileName()))) {
            terminal.print("\n" + Summary.of(estimates).stripTrailing() + "\n");
        }
    }
}
