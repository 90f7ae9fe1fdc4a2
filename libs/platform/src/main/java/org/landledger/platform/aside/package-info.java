/** What an operator sees of the messages and log entries that a service could not handle, and may do about them. */
@NullMarked
package org.landledger.platform.aside;

import org.jspecify.annotations.NullMarked;
