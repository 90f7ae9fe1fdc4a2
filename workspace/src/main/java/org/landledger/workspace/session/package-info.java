/** Who is at the browser: sessions, kept in sealed cookies. */
@NullMarked
package org.landledger.workspace.session;

import org.jspecify.annotations.NullMarked;
