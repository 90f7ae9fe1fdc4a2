package org.landledger.platform.logging;

import io.quarkus.logging.LoggingFilter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logmanager.ExtLogRecord;

/** Masks secrets in every line. The services log none themselves, but libraries quote addresses and settings. */
@LoggingFilter(name = "redaction")
public final class Redaction implements Filter {
    private static final String MASK = "[secret]";
    private static final Pattern SECRET_VARIABLE =
            Pattern.compile(".*(TOKEN|PASSWORD|SECRET|JAAS_CONFIG|OTLP_HEADERS)");

    /** A shorter value would be found in ordinary words, and its masks would give it away. */
    private static final int SHORTEST = 12;

    /** A named token, a provider's token, and whatever follows one of a few telling words. */
    private static final String FORMS = "llt_[0-9a-f]{64}"
            + "|\\beyJ[\\w-]++\\.[\\w-]++\\.[\\w-]*+"
            + "|(?<=\\b(?i:bearer) )[\\w.~+/=-]{16,}+"
            + "|(?<=(?i:ticket|password|token|secret)=\"?)[^\\s&\";]++";

    private final Pattern secrets;

    public Redaction() {
        this(System.getenv());
    }

    Redaction(Map<String, String> environment) {
        Stream<String> own = environment.entrySet().stream()
                .filter(variable -> SECRET_VARIABLE.matcher(variable.getKey()).matches())
                .map(Map.Entry::getValue)
                .filter(value -> value.length() >= SHORTEST)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote);
        secrets = Pattern.compile(Stream.concat(own, Stream.of(FORMS)).collect(Collectors.joining("|")));
    }

    @Override
    @SuppressWarnings("deprecation") // getFormattedMessage has no successor that works without the handler's formatter.
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord line) {
            String text = Objects.requireNonNullElse(line.getFormattedMessage(), "");
            Throwable thrown = line.getThrown();
            String trace = thrown == null ? "" : printed(thrown);
            // An exception's message cannot be changed, so one that holds a secret becomes part of the text.
            if (secrets.matcher(trace).find()) {
                text += System.lineSeparator() + trace;
                line.setThrown(null);
            }
            if (secrets.matcher(text).find()) {
                line.setParameters(null);
                line.setMessage(secrets.matcher(text).replaceAll(MASK), ExtLogRecord.FormatStyle.NO_FORMAT);
            }
        }
        return true;
    }

    private static String printed(Throwable thrown) {
        StringWriter text = new StringWriter();
        thrown.printStackTrace(new PrintWriter(text));
        return text.toString();
    }
}
