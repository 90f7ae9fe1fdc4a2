/** The state of the installation: its services, and the audit of their logs. */
@NullMarked
package org.landledger.workspace.services;

import org.jspecify.annotations.NullMarked;
