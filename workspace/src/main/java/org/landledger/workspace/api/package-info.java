/** The public API as the pages call it, and the answers that several of them read. */
@NullMarked
package org.landledger.workspace.api;

import org.jspecify.annotations.NullMarked;
