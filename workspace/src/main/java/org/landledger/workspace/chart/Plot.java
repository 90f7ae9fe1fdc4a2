package org.landledger.workspace.chart;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/** What a chart shows. Its JSON is read by {@code chart-options.js}, which finds it by the name of its class. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface Plot permits TimeSeries, Bars, Waterfall, HeatMap, Flows {
    /** Adds the same numbers to a table that has no columns yet. */
    void tabulate(DataTable table, String unit, Texts texts);
}
