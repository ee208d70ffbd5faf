package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UtcTimeTest {
  private static Object outcome(Function<String, Instant> parser, String text) {
    try {
      return parser.apply(text);
    } catch (DateTimeParseException e) {
      return "refused";
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-10T02:00:00Z",
        "2026-03-10T02:00:00.1Z",
        "2024-02-29T23:59:59.123456789Z",
        "2016-12-31T23:59:60.500Z",
        "2026-03-10T24:00:00.000Z",
        "2026-03-10T11:00:00.100+09:00"
      })
  void agreesWithTheGeneralParserOnEveryChangeOfOneCharacter(String time) {
    List<String> texts = new ArrayList<>(List.of(time));
    for (int at = 0; at < time.length(); at++) {
      texts.add(time.substring(0, at));
      texts.add(time.substring(0, at) + time.substring(at + 1));
      for (char other : "0123456789-+:.,TtZz /９".toCharArray()) {
        texts.add(time.substring(0, at) + other + time.substring(at + 1));
        texts.add(time.substring(0, at) + other + time.substring(at));
      }
    }

    assertThat(texts)
        .allSatisfy(
            text ->
                assertThat(outcome(UtcTime::parse, text))
                    .as(text)
                    .isEqualTo(outcome(Instant::parse, text)));
  }
}
