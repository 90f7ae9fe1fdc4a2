package org.landledger.workspace.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextsTest {
    private static final Path SOURCES = Path.of(System.getProperty("landledger.root"), "workspace/src/main");
    private static final Texts ENGLISH = new Texts(Locale.ENGLISH);

    @Test
    void everyTextThatIsAskedForByNameExists() throws IOException {
        Pattern use =
                Pattern.compile("(?:t:text|visit\\.text|texts\\.get)\\(\\s*['\"]([a-z]+\\.[\\w.-]*\\w)['\"]\\s*[,)]");
        List<String> keys = new ArrayList<>();
        for (Path file : files(".java", ".html")) {
            use.matcher(Files.readString(file)).results().forEach(match -> keys.add(match.group(1)));
        }
        assertThat(keys).contains("common.signOut", "common.staleForm");
        assertThat(keys.stream().filter(key -> !ENGLISH.has(key))).isEmpty();
    }

    @Test
    void noTemplateHasInlineScriptOrStyle() throws IOException {
        for (Path file : files(".html")) {
            assertThat(Files.readString(file))
                    .as(file.toString())
                    .doesNotContainPattern("\\s(style|on[a-z]+|hx-on[:\\w-]*)=|<style|<script>");
        }
    }

    @Test
    void aRevisionIsNotGroupedButACountIs() {
        assertThat(ENGLISH.get("common.standing.current", 2024)).isEqualTo("Up to date with revision 2024");
        assertThat(ENGLISH.get("common.pager.range", 1, 50, 1_000_000)).isEqualTo("1–50 of 1,000,000");
    }

    @Test
    void aLanguageWithNoBundlesGetsEnglish() {
        assertThat(Texts.nearest(Locale.JAPAN).locale()).isEqualTo(Locale.ENGLISH);
    }

    @Test
    void aTranslationIsUsedWhereItExistsAndEnglishElsewhere() {
        Texts french = Texts.nearest(Locale.CANADA_FRENCH);
        assertThat(french.get("common.notANumber", "x")).isEqualTo("« x » n’est pas un nombre entier.");
        assertThat(french.get("common.signOut")).isEqualTo("Sign out");
    }

    private static List<Path> files(String... endings) throws IOException {
        try (Stream<Path> paths = Files.walk(SOURCES)) {
            return paths.filter(path -> Stream.of(endings).anyMatch(path.toString()::endsWith))
                    .toList();
        }
    }
}
