/** The review of proposed changes to an inventory or a factor set: their rows, effect, evidence and comments. */
@NullMarked
package org.landledger.workspace.proposals;

import org.jspecify.annotations.NullMarked;
