/** The first page of an inventory: where its emissions stand, and what is left to do. */
@NullMarked
package org.landledger.workspace.overview;

import org.jspecify.annotations.NullMarked;
