package org.quakebrake.formats.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;

class SettingsTest {
  @ParameterizedTest
  @CsvSource({
    "release.policy, lenient, 'one of guarded, published'",
    "segment.limit_gal, NaN, a number from 5 to 400",
    "segment.limit_gal, 4000, a number from 5 to 400",
    "release.history_coverage, 100.5, a whole number",
    "release.polcy, guarded, no such setting"
  })
  void aBadValueIsRefusedWithItsKeyAndWhatWouldDo(String key, String value, String cause) {
    assertThatThrownBy(() -> Settings.defaults().with("my.properties", Map.of(key, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("my.properties", key, cause);
  }

  @Test
  void aFileGivesBackWhatWasWrittenEvenAfterNotepad() {
    Map<String, String> changes =
        Settings.defaults()
            .with("release.policy", "published")
            .with("segment.limit_gal", "40.0")
            .changes();
    String saved =
        "\uFEFF" + SettingsFile.write("A test", changes).replace("\n", " \r\n").replace("=", " = ");

    assertThat(SettingsFile.parse("file", saved)).isEqualTo(Map.of("release.policy", "published"));
  }

  @ParameterizedTest
  @CsvSource({
    "'a=1\na=2', line 2: a is set twice",
    "just words, line 1: expected key=value",
    "format=2, format 2 is not known"
  })
  void aBadFileIsRefusedWithItsPlace(String text, String cause) {
    assertThatThrownBy(() -> SettingsFile.parse("file", text)).hasMessageContaining(cause);
  }
}
