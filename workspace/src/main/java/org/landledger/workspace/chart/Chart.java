package org.landledger.workspace.chart;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Texts;

/**
 * A chart for the tag {@code {#chart m.chart /}}.
 *
 * @param note a sentence after the unit; may be blank
 */
public record Chart(String id, String title, String unit, Plot plot, String note) implements Figure {
    public Chart(String id, String title, String unit, Plot plot) {
        this(id, title, unit, plot, "");
    }

    public Chart withNote(String text) {
        return new Chart(id, title, unit, plot, text);
    }

    /** What the browser draws it from. A number that is unknown is the string {@code NaN}. */
    public String json() {
        return Api.json(this);
    }

    /** Its text alternative. */
    public DataTable table(Texts texts) {
        DataTable table = new DataTable(id, title);
        plot.tabulate(table, unit, texts);
        return table;
    }

    @Override
    public void writeCsv(OutputStream out) throws IOException {
        table(new Texts(Locale.ROOT)).writeCsv(out);
    }
}
