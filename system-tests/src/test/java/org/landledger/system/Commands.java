package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.landledger.cli.Landledger;

/** The command, run in the test's own JVM. */
final class Commands {
    private Commands() {}

    /** Returns all that it said, which must have ended in the given code. */
    static String run(int exitCode, Object... arguments) {
        StringWriter said = new StringWriter();
        int code = Landledger.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(code).as(said.toString()).isEqualTo(exitCode);
        return said.toString();
    }
}
