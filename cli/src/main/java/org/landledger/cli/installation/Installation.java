package org.landledger.cli.installation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.landledger.cli.exit.CommandException;

/**
 * The built programs, in a checkout or an unpacked release.
 *
 * @param cache for what is derived from the programs. It may be missing, and may belong to another user.
 */
public record Installation(Path root, Layout layout, Path cache) {
    private static final String ROOT_PROPERTY = "landledger.root";
    private static final String CACHE_PROPERTY = "landledger.cache";

    /** The installation that the {@code landledger} script belongs to. */
    public static Installation current() {
        String named = System.getProperty(ROOT_PROPERTY);
        if (named == null) {
            throw CommandException.failed(
                    "Start this with the landledger script, or name its folder with -D" + ROOT_PROPERTY + ".");
        }
        Path root = Path.of(named).toAbsolutePath();
        Layout layout = Files.exists(root.resolve(Layout.RELEASE.commandJar())) ? Layout.RELEASE : Layout.CHECKOUT;
        String cache = System.getProperty(CACHE_PROPERTY, root.resolve(layout.command()) + "/cache");
        return new Installation(root, layout, Path.of(cache).toAbsolutePath());
    }

    public Path commandJar() {
        return existing(layout.commandJar());
    }

    public Path postgresArchive() {
        return existing(layout.postgresArchive());
    }

    public Path serviceJar(String service) {
        return existing(layout.service(service) + "/quarkus-run.jar");
    }

    public boolean canWriteCache() {
        try {
            return Files.isWritable(Files.createDirectories(cache));
        } catch (IOException readOnly) {
            return false;
        }
    }

    private Path existing(String file) {
        Path path = root.resolve(file);
        if (!Files.isRegularFile(path)) {
            throw CommandException.failed(path + " is missing. " + layout.cure());
        }
        return path;
    }
}
