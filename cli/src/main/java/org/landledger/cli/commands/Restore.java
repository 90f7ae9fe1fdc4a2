package org.landledger.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.backup.BackupFile;
import org.landledger.cli.backup.Contents;
import org.landledger.cli.backup.FolderDatabases;
import org.landledger.cli.backup.Target;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.postgres.Login;
import org.landledger.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A backup, put where a platform will start from it. */
@Command(
        name = "restore",
        description = "Put a backup into a new data folder, or the empty databases of a hosted platform.")
public final class Restore extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "What `landledger backup` wrote.")
    private Path file = Path.of("");

    @Mixin
    private final DataOption data = new DataOption();

    @Option(
            names = "--postgres",
            paramLabel = "JDBC_URL",
            description = "Keep the folder's databases on this PostgreSQL, as `up --postgres` does.")
    private @Nullable String postgres;

    @Option(
            names = "--hosted",
            description =
                    "In place of --data, use the databases in LANDLEDGER_ACTIVITY_JDBC_URL, _USERNAME and _PASSWORD,"
                            + " and the same for FACTOR and REPORTING. Stop the services first.")
    private boolean isHosted;

    @Option(names = "--check", description = "Only check the backup.")
    private boolean onlyChecks;

    @Override
    ExitCode execute(Terminal terminal) throws IOException {
        if (isHosted && postgres != null) {
            throw CommandException.refused("--postgres is for a data folder. Give it or --hosted, not both.");
        }
        BackupFile backup = new BackupFile(file);
        terminal.step("Checking " + file);
        Contents contents = backup.check();
        contents.lines().forEach(terminal::print);
        contents.losses().forEach(terminal::tell);
        if (onlyChecks) {
            terminal.print("Every hash in the backup holds.");
        } else if (isHosted) {
            Target.named(System.getenv()).fill(backup, contents);
            terminal.print("Restored. Empty the platform's topics if it has run before, then start the services.");
        } else {
            Optional<Login> server = Optional.ofNullable(postgres).map(ServerOptions::administrator);
            try (FolderDatabases databases = new FolderDatabases(data.path())) {
                databases.open(server).fill(backup, contents);
            }
            terminal.print("Restored. Start the platform with `landledger up --data " + data.path() + "`"
                    + (server.isPresent() ? " and the same --postgres." : "."));
        }
        return ExitCode.DONE;
    }
}
