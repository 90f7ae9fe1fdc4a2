/** The pages that list an inventory's tables and their rows. */
@NullMarked
package org.landledger.workspace.data;

import org.jspecify.annotations.NullMarked;
