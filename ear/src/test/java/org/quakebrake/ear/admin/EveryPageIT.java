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
          "structures",
          "teams",
          "posts",
          "inspection-table",
          "hypocentres",
          "timetable",
          "triggers",
          "settings",
          "drills",
          "recipients",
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

    desk.open("segments")
        .press("list:add")
        .fill("editor:id", unique)
        .fill("editor:line", "本線")
        .fill("editor:path", "３８，１４０")
        .press("editor:save")
        .expectRefusal("異なる 2 点");
    desk.open("settings")
        .search("ＳＰＯＴ＿check")
        .pressInRow("spot_check", "edit")
        .fill("editor:value", "１９")
        .press("editor:save")
        .expectRefusal("以下にしてください");
    desk.fill("editor:value", "15").press("editor:save").expect("effects", "解除が早まる");
    browser.screenshot("admin-weakening-ja");
  }
}
