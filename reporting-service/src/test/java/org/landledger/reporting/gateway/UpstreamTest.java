package org.landledger.reporting.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.landledger.events.Service;

class UpstreamTest {
    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() throws Exception {
        await(vertx.close());
    }

    @Test
    void theTokenThePathAndTheQueryArriveAsSentAndTheAnswerComesBack() throws Exception {
        URI gateway = gatewayTo(request -> request.response()
                .setStatusCode(409)
                .putHeader("ETag", "\"7\"")
                .end(request.uri() + " " + request.getHeader("Authorization")));

        HttpResponse<String> answer = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(gateway.resolve("/a/C%C3%B4te%25?reason=a%26b"))
                                .header("Authorization", "Bearer t")
                                .build(),
                        BodyHandlers.ofString());

        assertThat(answer.statusCode()).isEqualTo(409);
        assertThat(answer.headers().allValues("ETag")).containsExactly("\"7\"");
        assertThat(answer.body()).isEqualTo("/a/C%C3%B4te%25?reason=a%26b Bearer t");
    }

    @ParameterizedTest
    @EnumSource(HttpClient.Version.class)
    void aLargeBodyOfUnknownLengthPassesWholeInBothDirections(HttpClient.Version version) throws Exception {
        byte[] sent = new byte[8 << 20];
        new Random(1).nextBytes(sent);
        URI gateway = gatewayTo(request -> request.body()
                .onSuccess(body -> request.response().setChunked(true).end(body)));
        HttpClient client = HttpClient.newBuilder().version(version).build();
        // The client upgrades to HTTP/2 on a request that has no body.
        assertThat(client.send(HttpRequest.newBuilder(gateway).build(), BodyHandlers.discarding())
                        .version())
                .isEqualTo(version);

        HttpRequest upload = HttpRequest.newBuilder(gateway)
                .PUT(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(sent)))
                .build();

        assertThat(client.send(upload, BodyHandlers.ofByteArray()).body()).isEqualTo(sent);
    }

    @Test
    void anUploadThatBreaksOffDoesNotReachTheOwnerAsAWholeOne() throws Exception {
        CompletableFuture<Future<Buffer>> received = new CompletableFuture<>();
        URI gateway = gatewayTo(request -> received.complete(request.body()));

        Future<Buffer> body;
        try (Socket socket = new Socket(gateway.getHost(), gateway.getPort())) {
            socket.getOutputStream()
                    .write("PUT / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n"
                            .getBytes(StandardCharsets.US_ASCII));
            body = received.get(30, TimeUnit.SECONDS);
        }

        assertThatThrownBy(() -> await(body)).isInstanceOf(java.util.concurrent.ExecutionException.class);
    }

    @Test
    void aDownloadThatBreaksOffDoesNotReachTheCallerAsAWholeOne() throws Exception {
        URI gateway = gatewayTo(request -> request.response()
                .setChunked(true)
                .write("half")
                .onSuccess(unused -> request.connection().close()));
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

        assertThatThrownBy(() -> client.send(HttpRequest.newBuilder(gateway).build(), BodyHandlers.ofString()))
                .isInstanceOf(IOException.class);
    }

    @Test
    void aCallerWhoHangsUpDoesNotCloseTheConnectionThatOthersShare() throws Exception {
        CompletableFuture<Future<Void>> sent = new CompletableFuture<>();
        URI gateway = gatewayTo(request -> sent.complete(request.response().end(Buffer.buffer(new byte[50_000_000]))));

        try (Socket caller = new Socket(gateway.getHost(), gateway.getPort())) {
            caller.getOutputStream()
                    .write("GET / HTTP/1.1\r\nHost: gateway\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            assertThat(caller.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 200");
        }

        assertThat(sent.get().toCompletionStage()).succeedsWithin(Duration.ofSeconds(30));
    }

    @ParameterizedTest
    @CsvSource({"GET, 200, 2", "DELETE, 503, 1"})
    void onlyAReadIsSentAgainWhenTheOwnerClosesTheConnectionUnanswered(String method, int status, int arrivals)
            throws Exception {
        AtomicInteger arrived = new AtomicInteger();
        URI owner = serve(request -> {
            if (arrived.incrementAndGet() == 1) {
                request.connection().close();
            } else {
                request.response().end();
            }
        });
        Upstream upstream = new Upstream(Service.ACTIVITY, owner, vertx.createHttpClient());
        URI gateway = serve(request -> upstream.forward(request, request.path())
                .onFailure(unused -> request.response().setStatusCode(503).end()));

        // The JDK's client gives a request with no body a length of 0.
        HttpRequest request = HttpRequest.newBuilder(gateway)
                .method(method, BodyPublishers.noBody())
                .build();

        assertThat(HttpClient.newHttpClient()
                        .send(request, BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(status);
        assertThat(arrived).hasValue(arrivals);
    }

    private URI gatewayTo(Handler<HttpServerRequest> owner) throws Exception {
        Upstream upstream = new Upstream(Service.ACTIVITY, serve(owner), vertx.createHttpClient());
        return serve(request -> upstream.forward(request, request.path())
                .onFailure(unused -> request.response().reset()));
    }

    private URI serve(Handler<HttpServerRequest> handler) throws Exception {
        int port = await(vertx.createHttpServer().requestHandler(handler).listen(0, "127.0.0.1"))
                .actualPort();
        return URI.create("http://127.0.0.1:" + port + "/");
    }

    private static <T> T await(Future<T> future) throws Exception {
        return future.toCompletionStage().toCompletableFuture().get(30, TimeUnit.SECONDS);
    }
}
