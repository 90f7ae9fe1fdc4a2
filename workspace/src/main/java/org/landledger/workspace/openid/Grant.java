package org.landledger.workspace.openid;

/**
 * The tokens that the provider gave.
 *
 * @param refreshToken blank if it gave none
 * @param renewAt when the access token is about to expire, in seconds since 1970
 */
public record Grant(String accessToken, String refreshToken, long renewAt) {}
