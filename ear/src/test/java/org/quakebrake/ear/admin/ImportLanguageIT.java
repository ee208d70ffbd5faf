package org.quakebrake.ear.admin;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;

/** What the readers say of a file reaches the Imports page in the viewer's language. */
class ImportLanguageIT extends AdminPageFixture {
  @Test
  void aRefusalAndANoteAreJapaneseOnAJapanesePage() throws IOException {
    String header = "time,lat,lon,depth,mag,status\n";
    desk.browser().driver().manage().addCookie(new Cookie("language", "ja", "/"));

    desk.open("imports")
        .upload("history:file", file("bad.csv", header + "2024-03-14,north,140,10,4,\n"))
        .expectRefusal("bad.csv の 2 行目、lat 列: 'north' は数値ではありません");
    desk.upload(
            "history:file",
            file("past.csv", header + "2024-03-14,5,-141,10,4,\n2024-03-15,5,-141,10,4,deleted\n"))
        .expect("preview", "発表機関が取り消したため除外した地震: 1 件。");
    desk.browser().screenshot("imports-notes-ja");
    desk.press("preview:discard");
  }
}
