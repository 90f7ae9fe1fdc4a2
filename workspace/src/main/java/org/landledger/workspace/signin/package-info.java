/** The ways in: a pasted token, a link, and the OpenID provider. */
@NullMarked
package org.landledger.workspace.signin;

import org.jspecify.annotations.NullMarked;
