import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The clients of {@code benchmarks/load}. Exits with 1 after an error, a lost edit, or results that stay behind. */
public final class LoadClients {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int NO_ANSWER = 599;
    private static final int TOO_MANY = 429;

    /** What a client does, and how often in a hundred requests. */
    private enum Kind {
        READ(40),
        RESULTS(40),
        EXPLANATION(10),
        EDIT(10);

        private final int percent;

        Kind(int percent) {
            this.percent = percent;
        }

        static Kind draw(Random random) {
            int left = random.nextInt(100);
            for (Kind kind : values()) {
                left -= kind.percent;
                if (left < 0) {
                    return kind;
                }
            }
            throw new AssertionError("The shares do not add up to 100.");
        }
    }

    private record Answer(int status, String body) {}

    private record Sample(String inventory, Kind kind, int status, double millis) {}

    private record User(String address, String token) {
        HttpRequest.Builder request(String path) {
            return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                    .timeout(PATIENCE)
                    .header("Authorization", "Bearer " + token);
        }

        HttpRequest.Builder request(String method, String path, Object body) {
            return request(path)
                    .header("Content-Type", "application/json")
                    .header("Idempotency-Key", UUID.randomUUID().toString())
                    .method(
                            method,
                            BodyPublishers.ofString(JSON.valueToTree(body).toString()));
        }
    }

    /** One user, who sends a request when the last is answered, and edits a row that nobody else does. */
    private static final class Client {
        private final User user;
        private final String inventory;
        private final ObjectNode row;
        private final Random random;
        private String run;
        private long revision = 1;

        Client(User operator, int number, int inventories) throws IOException, InterruptedException {
            String name = "client-" + number;
            inventory = inventory(number % inventories);
            JsonNode issued = require(operator.request("POST", "/tokens", Map.of("name", name)));
            require(operator.request("PUT", inventory + "/members/" + name, Map.of("role", "admin")));
            user = new User(operator.address(), issued.get("token").asText());
            row = (ObjectNode)
                    require(user.request(inventory + "/tables/rice/rows")).at("/items/" + number / inventories);
            run = require(user.request(inventory + "/results")).at("/run/id").asText();
            random = new Random(number);
        }

        List<Sample> work(Instant end, long pauseMillis) throws IOException, InterruptedException {
            List<Sample> samples = new ArrayList<>();
            while (Instant.now().isBefore(end)) {
                Kind kind = Kind.draw(random);
                HttpRequest.Builder request = request(kind);
                long start = System.nanoTime();
                Answer answer = send(request);
                samples.add(new Sample(inventory, kind, answer.status(), (System.nanoTime() - start) / 1e6));
                note(kind, answer);
                Thread.sleep(answer.status() == TOO_MANY ? 1000 : random.nextLong(2 * pauseMillis + 1));
            }
            return samples;
        }

        private HttpRequest.Builder request(Kind kind) {
            int year = 1991 + random.nextInt(30);
            return switch (kind) {
                case READ ->
                    user.request(inventory + "/tables/" + (random.nextBoolean() ? "transitions" : "parcels") + "/rows");
                case RESULTS -> user.request(inventory + "/results?year=" + year);
                case EXPLANATION ->
                    user.request(inventory + "/runs/" + run + "/explanation?category=4.B.1&year=" + year);
                case EDIT -> {
                    // Always a new value, so that no earlier run has the answer.
                    row.put(
                            "area_ha",
                            new BigDecimal(row.get("area_ha").asText())
                                    .subtract(new BigDecimal("0.1"))
                                    .toPlainString());
                    yield user.request("PATCH", inventory + "/tables/rice/rows", Map.of("upsert", List.of(row)))
                            .header("If-Match", "\"" + revision + "\"");
                }
            };
        }

        private void note(Kind kind, Answer answer) throws IOException {
            if (answer.status() != 200) {
                System.err.println(kind + " got " + answer);
            } else if (kind == Kind.RESULTS) {
                run = JSON.readTree(answer.body()).at("/run/id").asText();
            } else if (kind == Kind.EDIT) {
                revision = JSON.readTree(answer.body()).get("revision").asLong();
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Path data = Path.of(args[0]);
        int inventories = Integer.parseInt(args[1]);
        int count = Integer.parseInt(args[2]);
        int seconds = Integer.parseInt(args[3]);
        long pauseMillis = Long.parseLong(args[4]);
        User operator = new User(
                Files.readString(data.resolve("address")).strip(),
                Files.readString(data.resolve("secrets/admin-token")).strip());
        List<Client> clients = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            clients.add(new Client(operator, number, inventories));
        }

        List<Sample> samples = together(clients, Instant.now().plusSeconds(seconds), pauseMillis);

        System.out.printf("%d clients on %d inventories for %d s%n", count, inventories, seconds);
        System.out.printf(
                "%-12s %9s %14s %8s %8s %8s%n", "", "requests", "server errors", "refused", "p50 ms", "p99 ms");
        for (Kind kind : Kind.values()) {
            print(
                    kind.name().toLowerCase(Locale.ROOT),
                    samples.stream().filter(sample -> sample.kind() == kind).toList());
        }
        print("all", samples);
        boolean isSound = samples.stream().allMatch(sample -> sample.status() == 200 || sample.status() == TOO_MANY);
        Instant stopped = Instant.now();
        for (int number = 0; number < inventories; number++) {
            isSound &= settles(operator, inventory(number), samples);
        }
        System.out.printf(
                Locale.ROOT,
                "%s %.1f s after the last request.%n",
                isSound ? "Each edit made one revision, and all results were current" : "FAILED,",
                Duration.between(stopped, Instant.now()).toMillis() / 1e3);
        System.exit(isSound ? 0 : 1);
    }

    private static List<Sample> together(List<Client> clients, Instant end, long pauseMillis) throws Exception {
        List<Callable<List<Sample>>> tasks = new ArrayList<>();
        clients.forEach(client -> tasks.add(() -> client.work(end, pauseMillis)));
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        List<Future<List<Sample>>> ended = threads.invokeAll(tasks);
        threads.shutdown();
        List<Sample> samples = new ArrayList<>();
        for (Future<List<Sample>> client : ended) {
            samples.addAll(client.get());
        }
        return samples;
    }

    /** Whether the results come to be those of the revision that the acknowledged edits add up to. */
    private static boolean settles(User operator, String inventory, List<Sample> samples)
            throws IOException, InterruptedException {
        long expected = 1
                + samples.stream()
                        .filter(sample -> sample.inventory().equals(inventory)
                                && sample.kind() == Kind.EDIT
                                && sample.status() == 200)
                        .count();
        long head = require(operator.request(inventory)).get("revision").asLong();
        if (head != expected) {
            System.out.println(inventory + " is at revision " + head + ", and should be at " + expected + ".");
            return false;
        }
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); Thread.sleep(100)) {
            if (require(operator.request(inventory + "/results?limit=1"))
                            .at("/run/revision")
                            .asLong()
                    == head) {
                return true;
            }
        }
        System.out.println("The results of " + inventory + " have not reached revision " + head + ".");
        return false;
    }

    private static void print(String name, List<Sample> samples) {
        double[] millis = samples.stream().mapToDouble(Sample::millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-12s %9d %14d %8d %8.0f %8.0f%n",
                name,
                millis.length,
                samples.stream().filter(sample -> sample.status() / 100 == 5).count(),
                samples.stream().filter(sample -> sample.status() / 100 == 4).count(),
                percentile(millis, 50),
                percentile(millis, 99));
    }

    /** By nearest rank. */
    private static double percentile(double[] sorted, int percent) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
    }

    private static String inventory(int number) {
        return "/inventories/load-" + number;
    }

    private static JsonNode require(HttpRequest.Builder request) throws IOException, InterruptedException {
        Answer answer = send(request);
        if (answer.status() / 100 != 2) {
            throw new IOException(request.build() + " got " + answer);
        }
        return JSON.readTree(answer.body());
    }

    /** A request that gets no answer counts as a server error. */
    private static Answer send(HttpRequest.Builder request) throws InterruptedException {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.body());
        } catch (IOException silence) {
            return new Answer(NO_ANSWER, silence.toString());
        }
    }
}
