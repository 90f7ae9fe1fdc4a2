/** The hash chains: how one is checked, and the audits of the services held against each other. */
@NullMarked
package org.landledger.events.audit;

import org.jspecify.annotations.NullMarked;
