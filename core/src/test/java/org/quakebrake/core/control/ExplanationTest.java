package org.quakebrake.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void everyFindingHasAJapaneseSentenceWithTheSameFacts() throws IOException {
    Properties english = sentences("findings.properties");
    Properties japanese = sentences("findings_ja.properties");

    assertThat(japanese.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
    for (String finding : english.stringPropertyNames()) {
      assertThat(facts(japanese.getProperty(finding)))
          .as(finding)
          .isEqualTo(facts(english.getProperty(finding)));
    }
  }

  @Test
  void aDispatchersNoteStaysText() {
    Evidence evidence =
        Evidence.of("stop.dispatcher").with("by", "{note}").with("note", "$1 \\ {by}");

    assertThat(Explanation.of(evidence, Locale.ENGLISH)).isEqualTo("Stopped by {note}. $1 \\ {by}");
  }

  @Test
  void numbersAreRoundedForReading() {
    Evidence evidence = Evidence.of("weak.measured").with("peak", 12.34).with("limit", 40);

    assertThat(Explanation.of(evidence, Locale.JAPAN)).contains("12.3 gal", "規制値40");
  }

  private static Set<String> facts(String sentence) {
    return Pattern.compile("\\{.*?}")
        .matcher(sentence)
        .results()
        .map(found -> found.group())
        .collect(Collectors.toSet());
  }

  private static Properties sentences(String name) throws IOException {
    Properties sentences = new Properties();
    try (InputStream in = Explanation.class.getResourceAsStream(name)) {
      sentences.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    return sentences;
  }
}
