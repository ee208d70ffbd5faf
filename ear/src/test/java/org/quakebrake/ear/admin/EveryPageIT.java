package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.ear.testing.Browser;

class EveryPageIT extends AdminPageFixture {
  static final List<String> PAGES =
      List.of(
          "imports",
          "stations",
          "segments",
          "hypocentres",
          "timetable",
          "triggers",
          "settings",
          "users",
          "logins",
          "audit");

  @Test
  void everyPageOpensInJapaneseAndDarkUnderItsPolicyWithNoTextMissing() {
    Browser browser =
        desk.open("users").click("#theme").click("#language").browser().awaitText("h1", "ユーザー");
    for (String page : PAGES) {
      desk.open(page);
      browser.screenshot("admin-" + page + "-ja");

      assertThat(browser.find("h1").getText()).as(page).doesNotContainPattern("[A-Za-z]");
      assertThat(browser.driver().getPageSource()).as(page).doesNotContain("???");
    }
  }
}
