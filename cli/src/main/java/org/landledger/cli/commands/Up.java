package org.landledger.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.client.Api;
import org.landledger.cli.client.Change;
import org.landledger.cli.client.RemoteInventory;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.files.InventorySource;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.platform.LocalPlatform;
import org.landledger.cli.platform.Plan;
import org.landledger.cli.platform.Supervisor;
import org.landledger.cli.process.Ports;
import org.landledger.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The platform, kept running. */
@Command(name = "up", description = "Keep the platform running on durable data, until Ctrl-C.")
public final class Up extends Subcommand {
    @Parameters(
            paramLabel = "INVENTORY",
            arity = "0..1",
            description = "An inventory to start with. One of its name that the platform already has is left as it is.")
    private @Nullable Path inventory;

    @Mixin
    private final DataOption data = new DataOption();

    @Option(names = "--port", paramLabel = "N", description = "The port of the API on 127.0.0.1 (default: a free one).")
    private @Nullable Integer port;

    @Mixin
    private final ServerOptions servers = new ServerOptions();

    @Override
    ExitCode execute(Terminal terminal) throws IOException {
        Plan plan = new Plan(servers.existing(), Ports.chosen(port), true, true)
                .trusting(System.getenv())
                .monitoredAsIn(System.getenv());
        Optional<InventorySource> source = Optional.ofNullable(inventory).map(InventorySource::new);
        Optional<String> name = source.map(InventorySource::name);
        try (LocalPlatform platform =
                LocalPlatform.durable(Installation.current(), data.path(), plan, terminal::step)) {
            Api api = new Api(platform.address(), platform.adminToken(), platform::requireAlive);
            if (source.isPresent()) {
                load(source.get(), new RemoteInventory(api, name.orElseThrow()), terminal);
            }
            String link = api.signInLink();
            terminal.print("landledger is up at " + platform.address());
            terminal.print("  Sign in: " + link);
            terminal.print("  For an hour, that link makes anyone the operator. Later, sign in with the admin token.");
            terminal.print("  Admin token: " + DataFolder.adminTokenFile(data.path()));
            terminal.print("  Ctrl-C stops it. The data stay in " + data.path() + ".");
            new Supervisor(platform, terminal::step).watch();
        }
        return ExitCode.DONE;
    }

    /** Repeating the command that first started a platform must not undo the edits made since. */
    private static void load(InventorySource source, RemoteInventory remote, Terminal terminal) throws IOException {
        if (remote.head().isPresent()) {
            terminal.print("The platform already has " + remote + ", which is left as it is. To replace it, use push.");
            return;
        }
        Delivery delivery = new Delivery(remote, Optional.empty(), terminal);
        delivery.showResults(delivery.await(delivery.send(source, Change.UNEXPLAINED)));
    }
}
