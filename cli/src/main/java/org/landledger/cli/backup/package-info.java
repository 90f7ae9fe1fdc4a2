/** A backup as one file: taking it, checking it, and putting it into empty databases. */
@NullMarked
package org.landledger.cli.backup;

import org.jspecify.annotations.NullMarked;
