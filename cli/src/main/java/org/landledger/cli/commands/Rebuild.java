package org.landledger.cli.commands;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.client.RemoteLogs;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.Terminal;
import org.landledger.events.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The read models, made anew. */
@Command(
        name = "rebuild",
        description = "Make the read models of a running platform anew from its logs. Writers wait meanwhile.")
public final class Rebuild extends Subcommand {
    @Parameters(
            paramLabel = "SERVICE",
            arity = "0..1",
            description = "activity-service, factor-service or reporting-service (default: all three).")
    private @Nullable String name;

    @Mixin
    private final PlatformOptions platform = new PlatformOptions();

    @Override
    ExitCode execute(Terminal terminal) throws IOException {
        List<Service> chosen = Service.WITH_LOGS.stream()
                .filter(service -> name == null || service.id().equals(name))
                .toList();
        if (chosen.isEmpty()) {
            throw CommandException.refused(
                    "Name activity-service, factor-service or reporting-service. No other has read models.");
        }
        RemoteLogs logs = new RemoteLogs(platform.api());
        for (Service service : chosen) {
            RemoteLogs.Rebuilt rebuilt = logs.rebuild(service);
            terminal.print("%s: rebuilt %d tables from %d entries."
                    .formatted(service.id(), rebuilt.tables().size(), rebuilt.entries()));
        }
        return ExitCode.DONE;
    }
}
