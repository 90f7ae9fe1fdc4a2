/** The timeline of an inventory, and each revision with the rows that it changed. */
@NullMarked
package org.landledger.workspace.history;

import org.jspecify.annotations.NullMarked;
