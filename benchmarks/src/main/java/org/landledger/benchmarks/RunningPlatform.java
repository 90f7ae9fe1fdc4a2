package org.landledger.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.Installation;
import org.landledger.cli.platform.ExistingServers;
import org.landledger.cli.platform.LocalPlatform;
import org.landledger.cli.platform.Plan;
import org.landledger.cli.platform.Replica;
import org.landledger.cli.process.Polling;
import org.landledger.events.Service;

/** An empty platform as {@code up} starts it, with timed ways to use it. Nothing that dies is started again. */
final class RunningPlatform implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Parallel streams would otherwise give a job a second thread. */
    private static final Map<String, String> ONE_THREAD = Map.of(
            "LANDLEDGER_JOB_THREADS", "1",
            "JAVA_TOOL_OPTIONS", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Programs programs;
    private final Path data;
    private final LocalPlatform platform;
    private final String token;
    private int seed;

    /** What the platform holds, in all its databases. */
    record Holdings(long revisions, long blocks, long jobs) {}

    RunningPlatform(Programs programs, OptionalInt heapMegabytes) throws IOException {
        this.programs = programs;
        data = programs.work().resolve("platform");
        Disk.delete(data);
        Plan plan = new Plan(ExistingServers.NONE, OptionalInt.empty(), true, false).withHeap(heapMegabytes);
        platform = LocalPlatform.durable(Installation.current(), data, plan, step -> {});
        token = platform.adminToken();
    }

    /** The time of the command, and the peak memory of the largest service since it started. */
    Cost push(Path inventory, String name) throws IOException, InterruptedException {
        Cost command = programs.landledger(
                platform::requireAlive, "push", inventory, "--name", name, "--quiet", "--data", data);
        return new Cost(command.seconds(), largestServiceMegabytes(), 1);
    }

    double largestServiceMegabytes() throws IOException {
        long kilobytes = 0;
        for (Service service : Service.values()) {
            for (String line : Files.readAllLines(
                    Path.of("/proc/" + platform.process(service).pid() + "/status"))) {
                if (line.startsWith("VmHWM:")) {
                    kilobytes = Math.max(kilobytes, Long.parseLong(line.replaceAll("\\D", "")));
                }
            }
        }
        return kilobytes / 1024.0;
    }

    Path downloadEstimates(String name) throws IOException, InterruptedException {
        return Files.writeString(
                programs.work().resolve("estimates.csv"), text("GET", currentRun(name) + "/files/estimates.csv", null));
    }

    Holdings holdings(String name) throws IOException, InterruptedException, SQLException {
        long blocks = 0;
        for (Service service : Service.values()) {
            blocks += count(service, "block");
        }
        return new Holdings(
                get("/inventories/" + name).required("revision").asLong(), blocks, count(Service.REPORTING, "job"));
    }

    /** The seconds from sending a changed row until the first page of its results has been read. */
    double edit(String name, String table, Map<String, String> row) throws IOException, InterruptedException {
        String inventory = "/inventories/" + name;
        long start = System.nanoTime();
        JsonNode revision = send("PATCH", inventory + "/tables/" + table + "/rows", Map.of("upsert", List.of(row)))
                .required("revision");
        JsonNode run = complete(inventory + "/runs", Map.of("revision", revision));
        JsonNode results = get(inventory + "/results");
        double seconds = Cost.secondsSince(start);
        if (!results.at("/run/revision").equals(revision)
                || run.required("reused").equals(run.required("jobs"))) {
            throw new IOException("An edit of " + table + " gave no new results: " + run);
        }
        return seconds;
    }

    /** The seconds of an analysis. Each has a seed of its own, since the platform would remember the answer. */
    double analyse(String name, int draws) throws IOException, InterruptedException {
        String analyses = currentRun(name) + "/analyses";
        long start = System.nanoTime();
        complete(analyses, Map.of("draws", draws, "seed", ++seed));
        return Cost.secondsSince(start);
    }

    void addSoilReplicaOfOneThread() throws IOException {
        platform.addReplica(Service.SOIL_CARBON, ONE_THREAD).process().awaitReady();
    }

    /** Stops the oldest replica of soil-carbon-service, and waits until Kafka counts just the others. */
    void removeSoilReplica() throws IOException, InterruptedException {
        List<Replica> replicas = platform.replicas(Service.SOIL_CARBON);
        platform.remove(replicas.get(0));
        long start = System.nanoTime();
        while (soilReplicas() != replicas.size() - 1) {
            requireHope(start, "the replicas to share their work");
            Polling.pause(Duration.ofMillis(200));
        }
    }

    @Override
    public void close() {
        platform.close();
    }

    private int soilReplicas() throws IOException, InterruptedException {
        for (JsonNode service : get("/services").required("services")) {
            if (service.required("service").asText().equals(Service.SOIL_CARBON.id())) {
                return service.required("replicas").asInt();
            }
        }
        throw new IOException("The platform does not list " + Service.SOIL_CARBON.id() + ".");
    }

    private long count(Service service, String table) throws IOException, SQLException {
        try (Connection connection = platform.database(service).connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select count(*) from " + table)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    private String currentRun(String name) throws IOException, InterruptedException {
        String inventory = "/inventories/" + name;
        return inventory + "/runs/"
                + get(inventory + "/results?limit=1").requiredAt("/run/id").asText();
    }

    /** Finds or opens a run or an analysis, and waits for it. */
    private JsonNode complete(String collection, Object wanted) throws IOException, InterruptedException {
        long start = System.nanoTime();
        JsonNode work = send("POST", collection, wanted);
        String path = collection + "/" + work.required("id").asText();
        while (work.required("state").asText().equals("running")) {
            requireHope(start, path);
            work = get(path + "?wait=10");
        }
        if (!work.required("state").asText().equals("complete")) {
            throw new IOException(path + " did not complete: " + work);
        }
        return work;
    }

    private void requireHope(long start, String awaited) throws IOException {
        platform.requireAlive();
        if (Cost.secondsSince(start) > Programs.PATIENCE.toSeconds()) {
            throw new IOException("Waited " + Programs.PATIENCE.toMinutes() + " minutes for " + awaited + ".");
        }
    }

    private JsonNode get(String path) throws IOException, InterruptedException {
        return send("GET", path, null);
    }

    private JsonNode send(String method, String path, @Nullable Object body) throws IOException, InterruptedException {
        return JSON.readTree(text(method, path, body));
    }

    private String text(String method, String path, @Nullable Object body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(platform.address().resolve("/api/v1" + path))
                .timeout(Programs.PATIENCE)
                .header("Authorization", "Bearer " + token);
        if (body != null) {
            request.header("Content-Type", "application/json")
                    .method(method, BodyPublishers.ofString(JSON.writeValueAsString(body)));
        }
        HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
        if (response.statusCode() / 100 != 2) {
            throw new IOException(method + " " + path + " got " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }
}
