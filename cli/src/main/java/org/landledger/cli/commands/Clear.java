package org.landledger.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.landledger.cli.client.Api;
import org.landledger.cli.client.RemoteRetention;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.Terminal;
import org.landledger.events.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Does now what each service does on its schedule. */
@Command(name = "clear", description = "Clear a platform's old unsealed runs, caches and unused blocks now.")
public final class Clear extends Subcommand {
    @Mixin
    private final PlatformOptions platform = new PlatformOptions();

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "Keep unsealed runs and caches of the last N days, in place of the platform's policy.")
    private Optional<Integer> days = Optional.empty();

    @Override
    ExitCode execute(Terminal terminal) throws IOException {
        Api api = platform.api();
        for (Service service : Service.values()) {
            terminal.print(RemoteRetention.clear(api, service, days));
        }
        return ExitCode.DONE;
    }
}
