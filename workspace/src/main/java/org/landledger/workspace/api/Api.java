package org.landledger.workspace.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The public API, called with one user's token. Links are relative to {@code /api/v1}. Any no is a {@link Refusal}. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static final int LARGEST_PAGE = 10_000;
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final URI address;
    private final Map<String, String> headers;
    private final String formId;

    /**
     * Makes a client.
     *
     * @param formId names one filling-in of a form, so that sending it twice changes things once; blank if there is none
     */
    public Api(URI address, String token, String formId) {
        this(address, Map.of("Authorization", "Bearer " + token), formId);
    }

    private Api(URI address, Map<String, String> headers, String formId) {
        this.address = address;
        this.headers = headers;
        this.formId = formId;
    }

    /** This client, for a change that was made from that revision. */
    public Api basedOn(int revision) {
        Map<String, String> more = new HashMap<>(headers);
        more.put("If-Match", "\"" + revision + "\"");
        return new Api(address, more, formId);
    }

    public <T> T get(Link link, Class<T> type) {
        return read(open(link), JSON.readerFor(type));
    }

    /** Empty if the API has no such thing. */
    public <T> Optional<T> find(Link link, Class<T> type) {
        try {
            return Optional.of(get(link, type));
        } catch (Refusal refusal) {
            if (refusal.status() == 404) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    public <T> Paged<T> page(Link link, Class<T> item) {
        return read(open(link), JSON.readerFor(JSON.getTypeFactory().constructParametricType(Paged.class, item)));
    }

    /** Every item of a list that is known to fit in memory. */
    public <T> List<T> all(Link link, Class<T> item) {
        List<T> items = new ArrayList<>();
        Paged<T> page;
        do {
            page = page(link.with("offset", items.size()).with("limit", LARGEST_PAGE), item);
            items.addAll(page.items());
        } while (items.size() < page.total() && !page.items().isEmpty());
        return items;
    }

    /** Sends a body as JSON, or none if it is null. */
    public <T> T send(String method, Link link, @Nullable Object body, Class<T> answer) {
        String json = body == null ? "" : json(body);
        HttpRequest.Builder request = request(link).method(method, BodyPublishers.ofString(json));
        if (body != null) {
            request.header("Content-Type", "application/json");
        }
        if (!formId.isEmpty()) {
            byte[] whole =
                    String.join("\n", formId, method, link.toString(), json).getBytes(StandardCharsets.UTF_8);
            request.header("Idempotency-Key", UUID.nameUUIDFromBytes(whole).toString());
        }
        return read(exchange(request), JSON.readerFor(answer));
    }

    public <T> T upload(String method, Link link, String mediaType, Path file, Class<T> answer) throws IOException {
        return read(stream(method, link, mediaType, BodyPublishers.ofFile(file)), JSON.readerFor(answer));
    }

    /** Sends any body. The caller closes that of the answer. */
    public HttpResponse<InputStream> stream(String method, Link link, String mediaType, BodyPublisher body) {
        return exchange(request(link).header("Content-Type", mediaType).method(method, body));
    }

    /** Fetches a file. The caller closes the body. */
    public HttpResponse<InputStream> open(Link link) {
        return exchange(request(link));
    }

    public static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private HttpRequest.Builder request(Link link) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address + ROOT + link)).timeout(PATIENCE);
        headers.forEach(request::header);
        return request;
    }

    private static HttpResponse<InputStream> exchange(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response =
                    CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            if (response.statusCode() >= 400) {
                throw refusal(response);
            }
            return response;
        } catch (IOException e) {
            throw unanswered(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unanswered(e);
        }
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // Each caller makes the reader from the type that it returns.
    private static <T> T read(HttpResponse<InputStream> response, ObjectReader reader) {
        try (InputStream body = response.body()) {
            return reader.readValue(body);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(
                    response.uri().getPath() + " did not answer with a " + reader.getValueType(), e);
        } catch (IOException e) {
            throw unanswered(e);
        }
    }

    private static Refusal refusal(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            Document problem = JSON.readValue(body, Document.class);
            return new Refusal(
                    response.statusCode(),
                    Objects.requireNonNullElse(problem.detail(), ""),
                    Objects.requireNonNullElse(problem.findings(), List.of()),
                    Objects.requireNonNullElse(problem.conflicts(), List.of()));
        } catch (JsonProcessingException noDocument) {
            return new Refusal(response.statusCode(), "");
        }
    }

    private static Refusal unanswered(Exception cause) {
        Refusal refusal = new Refusal(503, "");
        refusal.initCause(cause);
        return refusal;
    }

    private record Document(
            @Nullable String detail,
            @Nullable List<Remark> findings,
            @Nullable List<ChangedRows> conflicts) {}
}
