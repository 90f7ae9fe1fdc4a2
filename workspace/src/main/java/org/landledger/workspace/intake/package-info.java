/** Getting data in: the list of inventories, uploads, the mapping of unknown names, and imports. */
@NullMarked
package org.landledger.workspace.intake;

import org.jspecify.annotations.NullMarked;
