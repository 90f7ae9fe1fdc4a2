/** The page of land: its areas over time, and the conversions of any period. */
@NullMarked
package org.landledger.workspace.land;

import org.jspecify.annotations.NullMarked;
