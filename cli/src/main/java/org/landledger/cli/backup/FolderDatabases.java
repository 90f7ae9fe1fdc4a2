package org.landledger.cli.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.landledger.cli.exit.Cleanup;
import org.landledger.cli.installation.DataFolder;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.postgres.Databases;
import org.landledger.cli.postgres.EmbeddedPostgres;
import org.landledger.cli.postgres.Login;
import org.landledger.cli.process.Launch.Tier;
import org.landledger.cli.process.Ports;
import org.landledger.events.Service;

/** The databases of a data folder, with no service running on them. Closing it, or Ctrl-C, stops its PostgreSQL. */
public final class FolderDatabases implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final DataFolder folder;
    private final Cleanup cleanup;

    public FolderDatabases(Path data) throws IOException {
        this.folder = DataFolder.claim(data);
        this.cleanup = Cleanup.of(this::stop);
    }

    /** Makes the databases where they are missing, on the given server or else the folder's own. */
    public Target open(Optional<Login> server) throws IOException {
        folder.children().endLeftovers(GRACE);
        Databases databases = new Databases(
                server.isPresent()
                        ? server.get()
                        : EmbeddedPostgres.start(Installation.current(), folder, new Ports().next())
                                .admin());
        databases.requireReachable();
        Map<Service, Login> logins = new EnumMap<>(Service.class);
        for (Service service : Service.WITH_LOGS) {
            logins.put(
                    service, databases.ensure(Databases.name(folder.prefix(), service), folder.secret(service.id())));
        }
        return new Target(logins);
    }

    @Override
    public void close() {
        cleanup.close();
    }

    private void stop() {
        try (folder) {
            folder.children().refuseMore();
            folder.children().end(Tier.SERVER, GRACE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
