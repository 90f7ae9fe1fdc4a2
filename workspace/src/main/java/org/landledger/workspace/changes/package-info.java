/** Changed rows, before and after, as proposals, revisions and conflicts show them. */
@NullMarked
package org.landledger.workspace.changes;

import org.jspecify.annotations.NullMarked;
