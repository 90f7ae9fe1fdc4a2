package org.landledger.cli.commands;

import java.io.IOException;
import org.landledger.cli.client.RemoteLogs;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.Terminal;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The logs, sent to Kafka once more. */
@Command(
        name = "republish",
        description = "Publish the logs of a running platform to Kafka again, from their first entries.")
public final class Republish extends Subcommand {
    @Mixin
    private final PlatformOptions platform = new PlatformOptions();

    @Override
    ExitCode execute(Terminal terminal) throws IOException {
        RemoteLogs logs = new RemoteLogs(platform.api());
        for (Service service : Service.WITH_LOGS) {
            if (Topic.log(service).isPresent()) {
                terminal.print("%s is publishing %d entries again.".formatted(service.id(), logs.republish(service)));
            }
        }
        return ExitCode.DONE;
    }
}
