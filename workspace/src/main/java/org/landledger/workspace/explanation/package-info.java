/** How a figure came about, down to the IPCC table and the input row. */
@NullMarked
package org.landledger.workspace.explanation;

import org.jspecify.annotations.NullMarked;
