package org.landledger.system;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.landledger.cli.platform.Replica;

/** One inventory, as seen through one replica. */
record ReplicaClient(Replica replica, String token, String inventory) {
    RequestSpecification request() {
        return RestAssured.given()
                .baseUri(replica.address().toString())
                .basePath("/api/v1/inventories/" + inventory)
                .header("Authorization", "Bearer " + token);
    }

    /** The same stratum and area make the same request, with the same idempotency key. */
    Response plough(String stratum, int hectares) {
        return request()
                .header("Idempotency-Key", inventory + "-" + stratum + "-" + hectares)
                .contentType(ContentType.JSON)
                .body(Map.of("upsert", List.of(Country.ploughing(stratum, hectares))))
                .patch("/tables/transitions/rows");
    }

    /** The lines of the stream of run events, which is open on return. */
    Stream<String> events(Optional<String> lastId) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        replica.address().resolve("/api/v1/inventories/" + inventory + "/runs/events"))
                .header("Authorization", "Bearer " + token);
        lastId.ifPresent(id -> request.header("Last-Event-ID", id));
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request.build(), BodyHandlers.ofLines())
                .body();
    }
}
