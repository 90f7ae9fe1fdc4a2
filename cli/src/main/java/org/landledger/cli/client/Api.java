package org.landledger.cli.client;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.process.Polling;

/** Requests to one platform. One that meets a passing fault is sent again, which its idempotency key makes safe. */
public final class Api {
    static final ObjectMapper JSON = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static final Pattern ATTACHMENT = Pattern.compile("attachment; filename=\"(\\w[\\w.-]*)\"");
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration ANSWER_PATIENCE = Duration.ofMinutes(30);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(125);
    private static final Duration LONGEST_ASKED_PAUSE = Duration.ofMinutes(1);
    private static final int MOST_TRIES = 9;
    private static final Set<Integer> PASSING_FAULTS = Set.of(429, 502, 503, 504);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_PATIENCE)
            .build();
    private final String address;
    private final String token;
    private final Runnable requireAlive;
    private boolean hasAnswered;

    public Api(URI address, String token) {
        this(address, token, () -> {});
    }

    /** Takes a check that throws if the platform is known to be dead, when waiting would be in vain. */
    public Api(URI address, String token, Runnable requireAlive) {
        if (address.getHost() == null || !String.valueOf(address.getScheme()).matches("https?")) {
            throw CommandException.refused("--url takes an address such as http://127.0.0.1:8080.");
        }
        this.address = address.toString().replaceFirst("/+$", "");
        this.token = token.strip();
        this.requireAlive = requireAlive;
        if (!this.token.matches("\\p{Graph}+")) {
            throw CommandException.refused("The token holds spaces or other characters that no token has.");
        }
    }

    /** Users' text as one segment of a path, or as the value of a query parameter. */
    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** An address that signs a browser in with this token, without showing the token. */
    public String signInLink() {
        HttpRequest request =
                authorised("/sign-in/links").POST(BodyPublishers.noBody()).build();
        HttpResponse<String> response = exchange(request, BodyHandlers.ofString());
        if (!isSuccess(response.statusCode())) {
            throw CommandException.failed(address + " gave no sign-in link (status " + response.statusCode()
                    + "). See the log of reporting-service.");
        }
        return address + response.body();
    }

    HttpRequest.Builder request(String path) {
        return authorised("/api/v1" + path);
    }

    private HttpRequest.Builder authorised(String path) {
        return HttpRequest.newBuilder(URI.create(address + path))
                .timeout(ANSWER_PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    /** A request that changes something, and does so once however often it is sent. */
    HttpRequest.Builder write(String path, String contentType) {
        return request(path)
                .header("Content-Type", contentType)
                .header("Idempotency-Key", UUID.randomUUID().toString());
    }

    <T> T get(String path, Class<T> type) {
        return send(request(path), type);
    }

    /** Empty if the platform does not know what the request names. */
    <T> Optional<T> find(HttpRequest.Builder request, Class<T> type) {
        HttpResponse<String> response = exchange(request.build(), BodyHandlers.ofString());
        return response.statusCode() == Problem.NOT_FOUND ? Optional.empty() : Optional.of(read(response, type));
    }

    /** Every item of a paged list. */
    <T> List<T> list(String path, Class<T> type) {
        List<T> items = new ArrayList<>();
        while (true) {
            JsonNode page = get(path + "?limit=1000&offset=" + items.size(), JsonNode.class);
            page.path("items").forEach(item -> items.add(JSON.convertValue(item, type)));
            if (page.path("items").isEmpty()
                    || items.size() >= page.path("total").asLong()) {
                return items;
            }
        }
    }

    HttpRequest.Builder post(String path, Object body) {
        String json = JSON.valueToTree(body).toString();
        return write(path, "application/json").POST(BodyPublishers.ofString(json));
    }

    <T> T send(HttpRequest.Builder request, Class<T> type) {
        return read(exchange(request.build(), BodyHandlers.ofString()), type);
    }

    /** Returns the name that the platform gives the file, if it is a plain one. */
    Optional<String> download(String path, Path file) throws IOException {
        BodyHandler<Path> toFile = BodyHandlers.ofFile(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        HttpResponse<Path> response = exchange(request(path).build(), toFile);
        int status = response.statusCode();
        if (!isSuccess(status)) {
            throw Problem.of(status, new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        }
        return response.headers()
                .firstValue("Content-Disposition")
                .map(ATTACHMENT::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1));
    }

    private <T> T read(HttpResponse<String> response, Class<T> type) {
        if (!isSuccess(response.statusCode())) {
            throw Problem.of(response.statusCode(), response.body());
        }
        try {
            return JSON.readValue(response.body(), type);
        } catch (JsonProcessingException e) {
            throw CommandException.failed(address + " does not answer as landledger does. Check the address.", e);
        }
    }

    /** The pauses add up to at least half a minute, in which a service can restart. A wrong address fails at once. */
    private <T> HttpResponse<T> exchange(HttpRequest request, BodyHandler<T> handler) {
        for (int tries = 1; ; tries++) {
            requireAlive.run();
            Duration pause = FIRST_PAUSE.multipliedBy(1L << (tries - 1));
            try {
                HttpResponse<T> response = http.send(request, handler);
                hasAnswered = true;
                if (!PASSING_FAULTS.contains(response.statusCode()) || tries == MOST_TRIES) {
                    return response;
                }
                Duration asked = askedPause(response);
                if (asked.compareTo(LONGEST_ASKED_PAUSE) > 0) {
                    return response;
                }
                pause = Collections.max(List.of(pause, asked));
            } catch (IOException e) {
                if (tries == MOST_TRIES || (e instanceof ConnectException && !hasAnswered)) {
                    throw unreachable(e);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw CommandException.failed("Interrupted.", e);
            }
            Polling.pause(pause);
        }
    }

    private static Duration askedPause(HttpResponse<?> response) {
        return response.headers()
                .firstValue("Retry-After")
                .flatMap(header -> RetryAfter.parse(header, Instant.now()))
                .orElse(Duration.ZERO);
    }

    private CommandException unreachable(IOException cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), "no connection");
        return CommandException.failed(
                "Cannot reach %s: %s. Check that the platform is running there.".formatted(address, reason), cause);
    }

    private static boolean isSuccess(int status) {
        return status / 100 == 2;
    }
}
