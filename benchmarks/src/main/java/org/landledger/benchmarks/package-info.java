/** Measures the table in {@code docs/performance.md}. {@code Benchmarks} is the command, and lists the rows. */
@NullMarked
package org.landledger.benchmarks;

import org.jspecify.annotations.NullMarked;
