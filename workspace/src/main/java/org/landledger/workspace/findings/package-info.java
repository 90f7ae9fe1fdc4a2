/** The findings of an inventory's run, and accepting a warning. */
@NullMarked
package org.landledger.workspace.findings;

import org.jspecify.annotations.NullMarked;
