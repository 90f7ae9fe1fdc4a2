package org.landledger.methods.lookup;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Columns;
import org.landledger.methods.inventory.Row;

/** What a factor is looked up for: the filled cells of a stratum, a system and an activity row, and what is asked. */
public final class Context {
    public static final Context NONE = new Context(null, "", "");

    /** The keys that say what is asked for. A lookup sets them itself, so no compiler can fill them in. */
    public static final Set<String> ASKED = Set.of("gas", "amendment", "parameter", "report", "pool", "category");

    // A chain from the latest cell back, since a job makes thousands of contexts that differ in a cell or two.
    private final @Nullable Context earlier;
    private final String key;
    private final String value;

    private Context(@Nullable Context earlier, String key, String value) {
        this.earlier = earlier;
        this.key = key;
        this.value = value;
    }

    /** Blank if it has none. */
    public String get(String wanted) {
        int hash = wanted.hashCode();
        for (Context cell = this; cell != null; cell = cell.earlier) {
            if (cell.key.hashCode() == hash && cell.key.equals(wanted)) {
                return cell.value;
            }
        }
        return "";
    }

    public boolean has(String wanted) {
        return !get(wanted).isEmpty();
    }

    /** With one key set, or with a blank value cleared. */
    public Context with(String key, String value) {
        return new Context(this, key, value);
    }

    /** With the value that a blank key stands for. */
    public Context withDefault(String key, String value) {
        return has(key) ? this : with(key, value);
    }

    public Context with(Category category) {
        return with("category", category.code());
    }

    /** With the filled cells of a row, which come before those that it had. */
    public Context with(Row row) {
        Context changed = this;
        for (Map.Entry<String, String> cell : row.cells().entrySet()) {
            changed = changed.with(cell.getKey(), cell.getValue());
        }
        return changed.with(Columns.NOTE.name(), "");
    }
}
