package org.landledger.workspace.signin;

import io.vertx.core.MultiMap;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A provider whose one user is always signed in. It demands PKCE (RFC 7636), and takes a code or refresh token once. */
final class CodeProvider {
    static final String USER = "oidc:surveyor";
    static final Duration TOKEN_LIFE = Duration.ofMinutes(5);

    final Set<String> refreshTokens = ConcurrentHashMap.newKeySet();
    volatile boolean isAway;
    volatile boolean namesTheAudience = true;
    private final Map<String, MultiMap> requestOfCode = new ConcurrentHashMap<>();
    private final Map<String, String> callers;

    CodeProvider(Map<String, String> callers) {
        this.callers = callers;
    }

    void addTo(Router router) {
        router.get("/.well-known/openid-configuration").handler(CodeProvider::describe);
        router.get("/authorize").handler(this::authorise);
        router.post("/token").handler(BodyHandler.create(false)).handler(this::grant);
    }

    private static void describe(RoutingContext context) {
        String issuer = "http://" + context.request().authority();
        context.json(JsonObject.of("issuer", issuer)
                .put("authorization_endpoint", issuer + "/authorize")
                .put("token_endpoint", issuer + "/token")
                .put("jwks_uri", issuer + "/keys")
                .put("subject_types_supported", JsonArray.of("public")));
    }

    private void authorise(RoutingContext context) {
        MultiMap query = context.queryParams();
        String code = UUID.randomUUID().toString();
        requestOfCode.put(code, query);
        context.redirect(query.get("redirect_uri") + "?state=" + query.get("state") + "&code=" + code);
    }

    private void grant(RoutingContext context) {
        MultiMap form = context.request().formAttributes();
        if (isAway) {
            context.response().setStatusCode(502).end();
        } else if (form.contains("code") ? redeems(form) : refreshTokens.remove(form.get("refresh_token"))) {
            context.json(tokens());
        } else {
            context.response().setStatusCode(400);
            context.json(JsonObject.of("error", "invalid_grant"));
        }
    }

    private JsonObject tokens() {
        String access = UUID.randomUUID().toString();
        String refresh = UUID.randomUUID().toString();
        if (namesTheAudience) {
            callers.put(access, USER);
        }
        refreshTokens.add(refresh);
        return JsonObject.of("token_type", "Bearer", "access_token", access, "refresh_token", refresh)
                .put("expires_in", TOKEN_LIFE.toSeconds());
    }

    private boolean redeems(MultiMap form) {
        MultiMap asked = requestOfCode.remove(form.get("code"));
        return asked != null
                && asked.get("client_id").equals(form.get("client_id"))
                && asked.get("redirect_uri").equals(form.get("redirect_uri"))
                && asked.get("code_challenge_method").equals("S256")
                && asked.get("code_challenge").equals(challengeOf(form.get("code_verifier")));
    }

    private static String challengeOf(String verifier) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(StandardCharsets.US_ASCII));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
