package org.landledger.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.landledger.cli.backup.BackupFile;
import org.landledger.cli.backup.Contents;
import org.landledger.cli.client.RemoteLogs;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** All that a platform cannot make again, in one file. */
@Command(name = "backup", description = "Save a running platform in one file. Its users go on working.")
public final class Backup extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The zip to write, which must not exist.")
    private Path file = Path.of("");

    @Mixin
    private final PlatformOptions platform = new PlatformOptions();

    @Override
    ExitCode execute(Terminal terminal) throws IOException {
        RemoteLogs logs = new RemoteLogs(platform.api());
        Contents contents = new BackupFile(file).take((service, part) -> {
            terminal.step("Saving " + service.id());
            logs.download(service, part);
        });
        contents.lines().forEach(terminal::print);
        terminal.print("Wrote and checked " + file + ".");
        if (!contents.losses().isEmpty()) {
            contents.losses().forEach(terminal::tell);
            throw CommandException.failed("This backup is not complete. Keep the earlier ones.");
        }
        return ExitCode.DONE;
    }
}
