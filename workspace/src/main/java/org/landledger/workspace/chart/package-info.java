/** Charts as data. The browser draws them with ECharts, and each is also a table for those who cannot see it. */
@NullMarked
package org.landledger.workspace.chart;

import org.jspecify.annotations.NullMarked;
