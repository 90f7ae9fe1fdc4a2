package org.landledger.cli.installation;

/** Where the programs lie, relative to the root of an installation. */
public enum Layout {
    CHECKOUT("cli/target", "%s/target/quarkus-app", "Build it with ./mvnw -Dquick -DskipTests package."),
    RELEASE("lib", "services/%s", "Unpack the release again.");

    private final String command;
    private final String service;
    private final String cure;

    Layout(String command, String service, String cure) {
        this.command = command;
        this.service = service;
        this.cure = cure;
    }

    public String commandJar() {
        return command + "/landledger.jar";
    }

    /** The folder that the manifest of the command's jar names. */
    public String commandLibraries() {
        return command + "/lib";
    }

    public String postgresArchive() {
        return command + "/postgres-binaries.jar";
    }

    public String service(String id) {
        return service.formatted(id);
    }

    String command() {
        return command;
    }

    /** What to do when a program is missing. */
    String cure() {
        return cure;
    }
}
