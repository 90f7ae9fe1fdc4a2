package org.landledger.cli.commands;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.client.RemoteTokens;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Named tokens on a running platform. */
@Command(
        name = "token",
        description = "Issue, list and revoke the named tokens of a running platform.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {Token.Issue.class, Token.ListAll.class, Token.Revoke.class})
public final class Token {
    private Token() {}

    @Command(name = "issue", description = "Print a new token. It cannot be shown again.")
    static final class Issue extends Subcommand {
        private static final int MOST_DAYS = 3650;

        @Parameters(paramLabel = "NAME", description = "Who holds it, as roles and the history will name them.")
        private String name = "";

        @Option(names = "--agency", paramLabel = "AGENCY", description = "The holder's agency (default: none).")
        private String agency = "";

        @Option(names = "--days", paramLabel = "N", description = "How long it lasts (default: 90).")
        private @Nullable Integer days;

        @Mixin
        private final PlatformOptions platform = new PlatformOptions();

        @Override
        ExitCode execute(Terminal terminal) throws IOException {
            if (days != null && (days < 1 || days > MOST_DAYS)) {
                throw CommandException.refused("--days takes a number from 1 to " + MOST_DAYS + ".");
            }
            Optional<Instant> end =
                    Optional.ofNullable(days).map(count -> Instant.now().plus(Duration.ofDays(count)));
            RemoteTokens.Issued issued = new RemoteTokens(platform.api()).issue(name, agency, end);
            terminal.print(issued.token());
            terminal.step(
                    "The token of %s lasts until %s. It cannot be shown again.".formatted(name, issued.expiresAt()));
            return ExitCode.DONE;
        }
    }

    @Command(name = "list", description = "List the latest token of each name.")
    static final class ListAll extends Subcommand {
        @Mixin
        private final PlatformOptions platform = new PlatformOptions();

        @Override
        ExitCode execute(Terminal terminal) throws IOException {
            List<RemoteTokens.Listed> tokens = new RemoteTokens(platform.api()).list();
            int width = tokens.stream().mapToInt(token -> token.name().length()).reduce("name".length(), Math::max);
            String line = "%-" + width + "s  %-7s  %-20s  %s";
            terminal.print(line.formatted("name", "state", "expires", "agency"));
            tokens.forEach(token ->
                    terminal.print(line.formatted(token.name(), token.state(), token.expiresAt(), token.agency())
                            .stripTrailing()));
            return ExitCode.DONE;
        }
    }

    @Command(name = "revoke", description = "End a token. Its name keeps its roles.")
    static final class Revoke extends Subcommand {
        @Parameters(paramLabel = "NAME", description = "The name that the token was issued under.")
        private String name = "";

        @Mixin
        private final PlatformOptions platform = new PlatformOptions();

        @Override
        ExitCode execute(Terminal terminal) throws IOException {
            new RemoteTokens(platform.api()).revoke(name);
            terminal.print("Revoked the token of " + name + ".");
            return ExitCode.DONE;
        }
    }
}
