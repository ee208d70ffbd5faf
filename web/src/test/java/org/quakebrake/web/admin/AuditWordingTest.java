package org.quakebrake.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Locale;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditWordingTest {
  private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

  @ParameterizedTest
  @ValueSource(strings = {"en", "ja"})
  void everyActionIsFoundByTheWordsThatThePageShowsForIt(String language) {
    ResourceBundle names = ResourceBundle.getBundle(Texts.BUNDLE, Locale.forLanguageTag(language));

    assertThat(names.keySet())
        .filteredOn(key -> key.startsWith("action."))
        .isNotEmpty()
        .allSatisfy(
            key ->
                assertThat(AuditWording.actionsNamed(names.getString(key)))
                    .contains(key.substring("action.".length())));
  }

  @Test
  void aPartOfANameFindsOnlyTheActionsThatHaveIt() {
    assertThat(AuditWording.actionsNamed("ＳＴＯＰ by")).containsExactly("segment.stop");
    assertThat(AuditWording.actionsNamed("sato")).isEmpty();
  }

  @Test
  void timesInADetailAreShownInTheRailwaysZone() {
    assertThat(AuditWording.inZone("2026-03-10T15:00:00Z to 2026-03-10T20:30:05.120Z, $1", TOKYO))
        .isEqualTo("2026-03-11 00:00:00 JST to 2026-03-11 05:30:05.12 JST, $1");
    assertThat(AuditWording.inZone("2026-02-30T15:00:00Z", TOKYO))
        .isEqualTo("2026-02-30T15:00:00Z");
  }

  @Test
  void aTimeIsFoundAsThePageShowsIt() {
    assertThat(AuditWording.spellings("2026-03-11 05:30", TOKYO))
        .containsExactly("2026-03-11 05:30", "2026-03-10T20:30");
  }
}
