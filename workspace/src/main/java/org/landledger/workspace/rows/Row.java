package org.landledger.workspace.rows;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;

/** A row as the API gives it: its filled cells. */
public record Row(Map<String, String> cells) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Row of(Map<String, String> cells) {
        return new Row(cells);
    }

    public String text(String column) {
        return cells.getOrDefault(column, "");
    }
}
