package org.landledger.system.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The Chromium on the PATH, headless. Playwright downloads no browser of its own. */
final class Chromium implements AutoCloseable {
    private static final List<String> COMMANDS = List.of("chromium", "chromium-browser");

    private final Playwright playwright;
    private final Browser browser;

    private Chromium(Path executable) {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of("--disable-gpu")));
    }

    /** Gives every test the same browser, or skips the test if there is none. */
    static final class Shared implements ExecutionCondition, ParameterResolver {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            return condition(System.getenv());
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Chromium.class;
        }

        @Override
        public Chromium resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(
                            Chromium.class,
                            unused -> new Chromium(find(System.getenv()).orElseThrow()),
                            Chromium.class);
        }
    }

    static ConditionEvaluationResult condition(Map<String, String> environment) {
        if (find(environment).isPresent()) {
            return ConditionEvaluationResult.enabled("A Chromium is on the PATH.");
        }
        String lack = "The browser tests need one of " + COMMANDS + " on the PATH.";
        if (Boolean.parseBoolean(environment.get("CI"))) {
            throw new IllegalStateException(lack + " With CI=true they may not be skipped: install one.");
        }
        return ConditionEvaluationResult.disabled(lack);
    }

    private static Optional<Path> find(Map<String, String> environment) {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> COMMANDS.stream().map(command -> Path.of(folder, command)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** A profile with cookies of its own. */
    BrowserContext newProfile(URI site) {
        return browser.newContext(
                new Browser.NewContextOptions().setBaseURL(site.toString()).setLocale("en-GB"));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
