/** The web pages. They are a client of the public API with the user's own token, and so hold no data and no rights. */
@NullMarked
package org.landledger.workspace;

import org.jspecify.annotations.NullMarked;
