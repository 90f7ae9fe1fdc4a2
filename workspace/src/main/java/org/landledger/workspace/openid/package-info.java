/** Obtains and renews a person's access token at the OpenID provider, by the code flow with PKCE. */
@NullMarked
package org.landledger.workspace.openid;

import org.jspecify.annotations.NullMarked;
