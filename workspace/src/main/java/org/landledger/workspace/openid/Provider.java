package org.landledger.workspace.openid;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.oauth2.sdk.token.Tokens;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.io.IOException;
import java.net.URI;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.openid.ProviderException.Fault;

/** The provider as the workspace's client sees it. No ID token is read: the API says whose an access token is. */
public final class Provider {
    private static final int PATIENCE_MS = 10_000;
    private static final long MARGIN_SECONDS = 60;
    private static final int SERVER_ERROR = 500;

    private final ClientSettings client;
    private final InstantSource clock;
    private volatile @Nullable OIDCProviderMetadata discovered;

    public Provider(ClientSettings client, InstantSource clock) {
        this.client = client;
        this.clock = clock;
    }

    /** Takes the address to come back to, which a configured one overrides. */
    public Attempt attempt(String callback, String next) {
        return Attempt.fresh(client.redirectUri().map(URI::toString).orElse(callback), next);
    }

    /** Where to send the browser. */
    public URI signInPage(Attempt attempt) throws ProviderException {
        return new AuthorizationRequest.Builder(ResponseType.CODE, new ClientID(client.clientId()))
                .endpointURI(metadata().getAuthorizationEndpointURI())
                .redirectionURI(URI.create(attempt.redirectUri()))
                .scope(Scope.parse(client.scopes()))
                .state(new State(attempt.state()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Takes the state and the code that the browser came back with; a refusal has no code. */
    public Grant redeem(Attempt attempt, String state, String code) throws ProviderException {
        if (!attempt.state().equals(state)) {
            throw new ProviderException(Fault.UNASKED, "the state is not that of the attempt");
        }
        if (code.isBlank()) {
            throw new ProviderException(Fault.REFUSED, "the browser came back with no code");
        }
        AuthorizationGrant grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), URI.create(attempt.redirectUri()), new CodeVerifier(attempt.verifier()));
        return granted(request(grant), "");
    }

    public Grant renew(String refreshToken) throws ProviderException {
        return granted(request(new RefreshTokenGrant(new RefreshToken(refreshToken))), refreshToken);
    }

    /** A provider that sends no new refresh token leaves the former one valid. */
    private Grant granted(Tokens tokens, String formerRefreshToken) {
        RefreshToken refresh = tokens.getRefreshToken();
        long life = tokens.getAccessToken().getLifetime();
        long usable = life > 0 ? Math.max(life / 2, life - MARGIN_SECONDS) : MARGIN_SECONDS;
        return new Grant(
                tokens.getAccessToken().getValue(),
                refresh == null ? formerRefreshToken : refresh.getValue(),
                clock.instant().getEpochSecond() + usable);
    }

    private Tokens request(AuthorizationGrant grant) throws ProviderException {
        URI endpoint = metadata().getTokenEndpointURI();
        ClientID id = new ClientID(client.clientId());
        HTTPRequest request = client.secret()
                .map(secret -> new TokenRequest.Builder(endpoint, new ClientSecretBasic(id, new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, id, grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MS);
        request.setReadTimeout(PATIENCE_MS);
        request.setFollowRedirects(false);
        try {
            return tokensOf(request.send());
        } catch (IOException | ParseException e) {
            throw new ProviderException(Fault.AWAY, e.toString());
        }
    }

    private static Tokens tokensOf(HTTPResponse answer) throws ParseException, ProviderException {
        TokenResponse response = TokenResponse.parse(answer);
        if (response.indicatesSuccess()) {
            return response.toSuccessResponse().getTokens();
        }
        throw new ProviderException(
                answer.getStatusCode() >= SERVER_ERROR ? Fault.AWAY : Fault.REFUSED,
                answer.getStatusCode() + " "
                        + response.toErrorResponse().getErrorObject().getCode());
    }

    /** Fetched on first use, since the provider may start after the platform. */
    private OIDCProviderMetadata metadata() throws ProviderException {
        OIDCProviderMetadata known = discovered;
        if (known == null) {
            try {
                known = OIDCProviderMetadata.resolve(new Issuer(client.issuer()), PATIENCE_MS, PATIENCE_MS);
            } catch (GeneralException | IOException e) {
                throw new ProviderException(Fault.AWAY, e.toString());
            }
            discovered = known;
        }
        return known;
    }
}
