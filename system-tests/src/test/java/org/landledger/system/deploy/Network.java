package org.landledger.system.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.landledger.cli.process.Ports;

/** Gives each name in the cluster a loopback address of its own, so that all can use the ports that the manifests name. */
final class Network {
    private final Map<String, String> addresses = new LinkedHashMap<>();

    /** Taken from the process id, so that two builds on one machine keep apart. */
    private final String subnet;

    Network() throws IOException {
        long pid = ProcessHandle.current().pid();
        subnet = "127." + (1 + pid / 256 % 254) + "." + pid % 256 + ".";
        alias("localhost");
        alias(Files.readString(Path.of("/proc/sys/kernel/hostname")).strip());
    }

    String address(String host) {
        return addresses.computeIfAbsent(host, unused -> subnet + addresses.size());
    }

    void alias(String host) {
        addresses.put(host, Ports.LOOPBACK);
    }

    /** The option that makes a JVM know these names and no others. */
    String hostsOption(Path folder) throws IOException {
        String lines = addresses.entrySet().stream()
                .map(host -> host.getValue() + " " + host.getKey() + "\n")
                .collect(Collectors.joining());
        return "-Djdk.net.hosts.file=" + Files.writeString(folder.resolve("hosts"), lines);
    }
}
