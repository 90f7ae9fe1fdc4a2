/** Who is at the browser: sessions, signing in, and the defence against forged requests. */
@NullMarked
package org.landledger.workspace.session;

import org.jspecify.annotations.NullMarked;
