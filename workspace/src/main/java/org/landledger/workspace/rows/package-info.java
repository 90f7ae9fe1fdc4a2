/** Browsing and editing the rows of any table, of an inventory or of a factor set. */
@NullMarked
package org.landledger.workspace.rows;

import org.jspecify.annotations.NullMarked;
