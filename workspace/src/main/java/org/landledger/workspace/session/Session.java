package org.landledger.workspace.session;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/**
 * A signed-in browser.
 *
 * @param token what the API is called with
 * @param csrf what each of its forms must send back
 */
public record Session(String token, String csrf) {
    public boolean vouchesFor(String offered) {
        return MessageDigest.isEqual(offered.getBytes(StandardCharsets.UTF_8), csrf.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "Session";
    }
}
