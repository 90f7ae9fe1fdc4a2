package org.landledger.distribution;

import static org.landledger.cli.installation.Layout.CHECKOUT;
import static org.landledger.cli.installation.Layout.RELEASE;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.landledger.cli.Landledger;
import org.landledger.events.Service;
import picocli.AutoComplete;

/** What a release holds. */
public final class Release {
    private Release() {}

    /** Takes the checkout, the version, and the time to state for every file. */
    public static void main(String[] args) throws IOException {
        Path checkout = Path.of(args[0]);
        String name = "landledger-" + args[1];
        Path file = checkout.resolve("distribution/target/" + name + ".tar.gz");
        try (Tarball tarball = new Tarball(file, name, Instant.parse(args[2]))) {
            tarball.copy(checkout.resolve("distribution/src/main/files"), "");
            tarball.write("completion/landledger.bash", AutoComplete.bash("landledger", Landledger.commandLine()));
            for (String asItIs : new String[] {"LICENSE", "docs", "examples"}) {
                tarball.copy(checkout.resolve(asItIs), asItIs);
            }
            tarball.copy(checkout.resolve(CHECKOUT.commandJar()), RELEASE.commandJar());
            tarball.copy(checkout.resolve(CHECKOUT.commandLibraries()), RELEASE.commandLibraries());
            tarball.copy(checkout.resolve(CHECKOUT.postgresArchive()), RELEASE.postgresArchive());
            for (Service service : Service.values()) {
                tarball.copy(checkout.resolve(CHECKOUT.service(service.id())), RELEASE.service(service.id()));
            }
            tarball.writeChecksums("SHA256SUMS");
        }
    }
}
