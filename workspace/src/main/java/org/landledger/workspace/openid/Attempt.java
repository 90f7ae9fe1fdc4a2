package org.landledger.workspace.openid;

import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;

/**
 * What a browser must bring back from the provider, to show that it is the one that set out.
 *
 * @param next the page that the person asked for
 */
public record Attempt(String state, String verifier, String redirectUri, String next) {

    static Attempt fresh(String redirectUri, String next) {
        return new Attempt(new State().getValue(), new CodeVerifier().getValue(), redirectUri, next);
    }
}
