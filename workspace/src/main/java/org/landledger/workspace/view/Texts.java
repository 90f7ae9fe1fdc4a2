package org.landledger.workspace.view;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.landledger.reports.html.Numbers;

/** The texts of the pages in one language. A key's first word names its bundle in {@code workspace/messages}. */
public record Texts(Locale locale) {
    private static final ResourceBundle.Control ONLY_AS_ASKED =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    /** The texts in the nearest language that has bundles. */
    public static Texts nearest(Locale wanted) {
        Locale found = new Texts(
                        new Locale.Builder().setLanguage(wanted.getLanguage()).build())
                .bundle("common")
                .getLocale();
        return new Texts(found.equals(Locale.ROOT) ? Locale.ENGLISH : found);
    }

    /**
     * A text as a {@link MessageFormat}, but an apostrophe is itself, and {@code {0}} never groups digits, which suits
     * years and revisions. {@code {0,number}} and {@code {0,choice,...}} work as usual.
     */
    public String get(String key, Object... arguments) {
        String pattern = bundle(key).getString(key);
        if (arguments.length == 0) {
            return pattern;
        }
        Object[] shown = IntStream.range(0, arguments.length)
                .mapToObj(i -> pattern.contains("{" + i + ",") ? arguments[i] : String.valueOf(arguments[i]))
                .toArray();
        return new MessageFormat(pattern.replace("'", "’"), locale).format(shown);
    }

    /** The word for a code such as {@code mineral_soil}: the text {@code common.word.CODE}, or else the code as words. */
    public String word(String code) {
        String key = "common.word." + code;
        return has(key) ? get(key) : Numbers.title(code);
    }

    public boolean has(String key) {
        try {
            return bundle(key).containsKey(key);
        } catch (MissingResourceException noBundle) {
            return false;
        }
    }

    private ResourceBundle bundle(String key) {
        return ResourceBundle.getBundle(
                "workspace.messages." + key.split("\\.", 2)[0], locale, Texts.class.getClassLoader(), ONLY_AS_ASKED);
    }
}
