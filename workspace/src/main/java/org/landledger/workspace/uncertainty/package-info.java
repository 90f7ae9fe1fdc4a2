/** The page of uncertainty: starting an analysis, following it, and its intervals and largest contributors. */
@NullMarked
package org.landledger.workspace.uncertainty;

import org.jspecify.annotations.NullMarked;
