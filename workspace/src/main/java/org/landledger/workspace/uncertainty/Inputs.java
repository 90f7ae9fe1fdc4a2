package org.landledger.workspace.uncertainty;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.landledger.methods.factor.Factor;
import org.landledger.workspace.view.Texts;

/** The names of uncertain inputs, for people. */
final class Inputs {
    private static final Pattern FACTOR_ROW = Pattern.compile("(\\w+)((?: \\(.*\\))?(?:, national)?)");

    private Inputs() {}

    /** Puts a factor row such as {@code f_i (input=high)} into words. Other inputs are in words already. */
    static String inWords(String input, Texts texts) {
        Matcher row = FACTOR_ROW.matcher(input);
        if (!row.matches() || Factor.named(row.group(1)).isEmpty()) {
            return input.isEmpty() ? input : input.substring(0, 1).toUpperCase(texts.locale()) + input.substring(1);
        }
        String key = "factors.name." + row.group(1);
        return (texts.has(key) ? texts.get(key) : texts.word(row.group(1)))
                + row.group(2).replace('_', ' ').replace("=", ": ").replace("|", " / ");
    }
}
