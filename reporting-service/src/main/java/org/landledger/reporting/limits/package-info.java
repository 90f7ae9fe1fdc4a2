/** How much one caller may ask of the public address. */
@NullMarked
package org.landledger.reporting.limits;

import org.jspecify.annotations.NullMarked;
