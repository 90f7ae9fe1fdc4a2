package org.landledger.workspace.view;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.EvaluatedParams;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Results;
import io.quarkus.qute.TemplateLocator.TemplateLocation;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;

/**
 * The templates in {@code workspace/templates}. Everything that they print is escaped, and a name that they lack is an
 * error. Besides its data, each has:
 *
 * <ul>
 *   <li>{@code {t:text('key', arguments)}} and {@code {t:word(code)}};
 *   <li>{@code {t:fixed(number, decimals)}}, {@code {t:significant(number)}} and {@code {t:time(instant)}};
 *   <li>{@code {data:visit}} and {@code {data:refusal}}, inside tags too.
 * </ul>
 */
public final class Templates {
    private static final String TEXTS = "texts";
    private static final List<String> TAGS =
            List.of("table", "chart", "findings", "changes", "csrf", "field", "select", "tabs", "refusal");
    private static final Engine ENGINE = engine();

    private Templates() {}

    public static String render(String name, Texts texts, Map<String, ?> data) {
        return Objects.requireNonNull(ENGINE.getTemplate(name), name)
                .data(data)
                .setAttribute(TEXTS, texts)
                .render();
    }

    private static Engine engine() {
        EngineBuilder builder = Engine.builder()
                .addDefaults()
                .addValueResolver(new ReflectionValueResolver())
                .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                .addNamespaceResolver(NamespaceResolver.builder("t")
                        .resolveAsync(Templates::call)
                        .build())
                .addLocator(Templates::locate);
        TAGS.forEach(tag -> builder.addSectionHelper(new UserTagSectionHelper.Factory(tag, "tags/" + tag)));
        return builder.build();
    }

    private static CompletionStage<Object> call(EvalContext context) {
        EvaluatedParams parameters = EvaluatedParams.evaluate(context);
        return parameters.stage.thenApply(done -> apply(
                (Texts) context.getAttribute(TEXTS),
                context.getName(),
                IntStream.range(0, context.getParams().size())
                        .mapToObj(i -> value(parameters, i))
                        .toArray()));
    }

    private static Object apply(Texts texts, String function, Object[] arguments) {
        Object first = arguments[0];
        return switch (function) {
            case "text" -> texts.get(first.toString(), Arrays.copyOfRange(arguments, 1, arguments.length));
            case "word" -> texts.word(first.toString());
            case "fixed" -> Digits.fixed(((Number) first).doubleValue(), (Integer) arguments[1]);
            case "significant" -> Digits.significant(((Number) first).doubleValue());
            case "time" -> Digits.time((Instant) first);
            default -> throw new IllegalArgumentException("Templates have no function t:" + function);
        };
    }

    private static Object value(EvaluatedParams parameters, int index) {
        try {
            Object value = parameters.getResult(index);
            if (Results.isNotFound(value)) {
                throw new IllegalArgumentException(value.toString());
            }
            return value;
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<TemplateLocation> locate(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/workspace/templates/" + name + ".html")) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Html(String source) implements TemplateLocation {
        @Override
        public Reader read() {
            return new StringReader(source);
        }

        @Override
        public Optional<Variant> getVariant() {
            return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
        }
    }
}
