package org.landledger.system.deploy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.events.Service;

/** What the Dockerfile says of one service. */
record Image(List<String> lines) {
    static Image of(String service) throws IOException {
        return new Image(Files.readString(Programs.ROOT.resolve("deploy/image/Dockerfile"))
                .replace("${SERVICE}", service)
                .lines()
                .toList());
    }

    /** The name of a service's image at the version of the build. */
    static String tag(Service service) throws IOException {
        String pom = Files.readString(Programs.ROOT.resolve("pom.xml"));
        return "landledger/" + service.id() + ":" + pom.split("</?version>", 3)[1];
    }

    Map<String, String> environment() {
        return all("ENV").map(pair -> pair.split("=", 2)).collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    String last(String instruction) {
        return all(instruction).reduce((earlier, later) -> later).orElseThrow();
    }

    /** The words of an instruction in its exec form. */
    List<String> command(String instruction) throws IOException {
        String text = last(instruction);
        return new ObjectMapper().readerForListOf(String.class).readValue(text.substring(text.indexOf('[')));
    }

    /** Lays the image's own files out under a folder. */
    void copyTo(Path root) throws IOException {
        for (String[] copy : all("COPY").map(text -> text.split(" /", 2)).toList()) {
            Path source = Programs.ROOT.resolve(copy[0]);
            Path target = copy[1].endsWith("/") ? root.resolve(copy[1] + source.getFileName()) : root.resolve(copy[1]);
            Files.createDirectories(target.getParent());
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.toList()) {
                    Files.copy(file, target.resolve(source.relativize(file)));
                }
            }
        }
    }

    private Stream<String> all(String instruction) {
        return lines.stream()
                .filter(line -> line.startsWith(instruction + " "))
                .map(line -> line.substring(instruction.length() + 1));
    }
}
