package org.quakebrake.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PhraseTest {
  private static final Path BUNDLES = Path.of("src/main/resources/org/quakebrake/core/input");
  private static final Pattern USE = Pattern.compile("Phrase\\.of\\(\\s*\"([^\"]+)\"");

  @Test
  void aRefusalIsEnglishUntilItIsAskedForInJapanese() {
    BadInputException refusal =
        new BadInputException(
            Phrase.line("a.csv", 1200), Phrase.of("value.outOfRange", "'{1}$2\n'", -90.0, 90.5));

    assertThat(refusal).hasMessage("a.csv, line 1200: '{1}$2 ' is not from -90 to 90.5");
    assertThat(refusal.phrase().in(Locale.GERMAN)).isEqualTo(refusal.getMessage());
    assertThat(refusal.phrase().in(Locale.JAPAN))
        .isEqualTo("a.csv の 1200 行目: '{1}$2 ' は -90～90.5 の範囲外です");
  }

  @Test
  void everyTextExistsInBothLanguagesWithTheSameArguments() throws IOException {
    Properties english = bundle("phrases.properties");
    Properties japanese = bundle("phrases_ja.properties");

    assertThat(japanese.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
    for (String key : english.stringPropertyNames()) {
      assertThat(arguments(japanese.getProperty(key)))
          .as(key)
          .isEqualTo(arguments(english.getProperty(key)));
      if (english.getProperty(key).matches(".*[a-z]{2} [a-z]{2}.*")) {
        assertThat(japanese.getProperty(key))
            .as(key)
            .containsPattern("[\\p{IsHiragana}\\p{IsKatakana}\\p{IsHan}]");
      }
    }
  }

  @Test
  void everyKeyInTheCodeHasATextAndIsGivenItsArguments() throws IOException {
    Properties english = bundle("phrases.properties");
    Set<String> used = new HashSet<>();
    for (Path source : mainSources()) {
      String code = Files.readString(source);
      for (MatchResult use : USE.matcher(code).results().toList()) {
        String key = use.group(1);
        used.add(key);
        assertThat(english).as("%s", source).containsKey(key);
        assertThat(argumentsAfter(code, use.end()))
            .as("%s in %s", key, source)
            .isEqualTo(arguments(english.getProperty(key)).size());
      }
    }
    assertThat(english.stringPropertyNames()).as("keys that the code uses").isSubsetOf(used);
  }

  private static List<Path> mainSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path root :
          modules
              .map(module -> module.resolve("src/main/java"))
              .filter(Files::isDirectory)
              .toList()) {
        try (Stream<Path> files = Files.walk(root)) {
          files.filter(Files::isRegularFile).forEach(sources::add);
        }
      }
    }
    return sources;
  }

  /** Counts the commas up to the call's closing bracket, outside inner brackets and literals. */
  private static int argumentsAfter(String code, int from) {
    Matcher token =
        Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'\\\\?.'|[(){},]")
            .matcher(code)
            .region(from, code.length());
    int commas = 0;
    int depth = 0;
    while (depth >= 0 && token.find()) {
      switch (token.group()) {
        case "(", "{" -> depth++;
        case ")", "}" -> depth--;
        case "," -> commas += depth == 0 ? 1 : 0;
        default -> {}
      }
    }
    return commas;
  }

  private static Set<String> arguments(String text) {
    return Pattern.compile("\\{\\d}")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static Properties bundle(String name) throws IOException {
    Properties texts = new Properties();
    try (Reader in = Files.newBufferedReader(BUNDLES.resolve(name))) {
      texts.load(in);
    }
    return texts;
  }
}
