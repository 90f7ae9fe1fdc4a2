package org.landledger.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.landledger.cli.commands.AuditLogs;
import org.landledger.cli.commands.Backup;
import org.landledger.cli.commands.Calc;
import org.landledger.cli.commands.CheckInventory;
import org.landledger.cli.commands.Clear;
import org.landledger.cli.commands.Derive;
import org.landledger.cli.commands.Diff;
import org.landledger.cli.commands.Explain;
import org.landledger.cli.commands.Import;
import org.landledger.cli.commands.Init;
import org.landledger.cli.commands.MemberCommands;
import org.landledger.cli.commands.ProposalCommands;
import org.landledger.cli.commands.Propose;
import org.landledger.cli.commands.Pull;
import org.landledger.cli.commands.Push;
import org.landledger.cli.commands.Rebuild;
import org.landledger.cli.commands.Report;
import org.landledger.cli.commands.Republish;
import org.landledger.cli.commands.Restore;
import org.landledger.cli.commands.Revert;
import org.landledger.cli.commands.Run;
import org.landledger.cli.commands.Seal;
import org.landledger.cli.commands.SetAside;
import org.landledger.cli.commands.ShowHistory;
import org.landledger.cli.commands.Submission;
import org.landledger.cli.commands.Token;
import org.landledger.cli.commands.Up;
import org.landledger.cli.commands.Verify;
import org.landledger.cli.exit.ExitCode;
import org.landledger.methods.calculation.Engine;
import org.landledger.methods.finding.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "landledger",
        description = "Greenhouse gas inventories of cropland and grassland, by the IPCC Guidelines.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Landledger.Version.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:failed",
            "2:input refused; nothing was stored or written",
            "3:written, but some figure is not estimated because it lacks a factor"
        })
public final class Landledger {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            Init.class,
            Calc.class,
            CheckInventory.class,
            Run.class,
            Up.class,
            Token.class,
            SetAside.class,
            Push.class,
            Pull.class,
            MemberCommands.class,
            Propose.class,
            ProposalCommands.class,
            Explain.class,
            Report.class,
            Diff.class,
            Verify.class,
            ShowHistory.class,
            Revert.class,
            Seal.class,
            Submission.class,
            AuditLogs.class,
            Backup.class,
            Restore.class,
            Rebuild.class,
            Republish.class,
            Clear.class,
            Import.class,
            Derive.class,
            HelpCommand.class);

    private Landledger() {}

    public static void main(String[] args) {
        System.exit(commandLine(args).execute(args));
    }

    /**
     * The parser, ready to execute. If the arguments begin with a subcommand it has that one alone, since reading the
     * options of them all slows every start.
     */
    public static CommandLine commandLine(String... args) {
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> args.length > 0
                        && type != HelpCommand.class
                        && requireNonNull(type.getAnnotation(Command.class))
                                .name()
                                .equals(args[0]))
                .toList();
        CommandLine parser = new CommandLine(new Landledger());
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(type -> parser.addSubcommand(new CommandLine(type)));
        return parser.setExpandAtFiles(false)
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((mistake, unused) -> explain(mistake));
    }

    private static int explain(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(mistake.getMessage());
        if (command.getSubcommands().isEmpty()) {
            UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        } else if (!suggestSubcommand(mistake, err) && !UnmatchedArgumentException.printSuggestions(mistake, err)) {
            command.usage(err);
        }
        return ExitCode.REFUSED.number();
    }

    /** Picocli's own suggestions go by pairs of letters, and so miss two that are swapped. */
    private static boolean suggestSubcommand(ParameterException mistake, PrintWriter err) {
        Set<String> names = mistake.getCommandLine().getSubcommands().keySet();
        Optional<String> nearest = mistake instanceof UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched().stream().findFirst().flatMap(word -> Wording.nearest(word, names))
                : Optional.empty();
        nearest.ifPresent(name -> err.println("Did you mean " + Wording.quote(name) + "?"));
        return nearest.isPresent();
    }

    /** The versions of the command and of its engine. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String release = Landledger.class.getPackage().getImplementationVersion();
            return new String[] {"landledger " + release + ", engine " + Engine.VERSION};
        }
    }
}
