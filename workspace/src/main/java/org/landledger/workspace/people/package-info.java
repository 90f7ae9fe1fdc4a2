/** Who may do what: the members of an inventory, their agencies' assignments, and named tokens. */
@NullMarked
package org.landledger.workspace.people;

import org.jspecify.annotations.NullMarked;
