package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** An administrator keeps the posts, teams, structures and the inspection table. */
class AssetPagesIT extends AdminPageFixture {
  @Test
  void postsATeamAndStructuresAreImportedEditedAndExported() throws IOException {
    String line = "Line " + unique;
    desk.open("segments")
        .press("list:add")
        .fill("editor:id", "assets-" + unique)
        .fill("editor:line", line)
        .fill("editor:path", "-60, -100\n-59.9, -100")
        .press("editor:save")
        .expectDone("is saved");
    desk.open("posts")
        .press("list:add")
        .fill("editor:line", line)
        .fill("editor:km", "２７０ｋ０００ｍ")
        .fill("editor:latitude", "-60")
        .fill("editor:longitude", "-100")
        .press("editor:save")
        .expect("list", line + ": km 270.000 to 281.1");
    desk.browser().screenshot("admin-posts");
    desk.open("teams")
        .press("list:add")
        .fill("editor:id", "T" + unique)
        .fill("editor:name", "Team " + unique)
        .fill("editor:latitude", "-60")
        .fill("editor:longitude", "-100")
        .press("editor:save")
        .expect("list:rows", "Team " + unique);

    String header = "id;name;kind;line;km_from;km_to\n";
    String good = "V" + unique + ";=1+1;高架橋;" + line + ";271k300m;272,5\n";
    desk.open("imports")
        .upload("structures:file", file("off.csv", header + good + "B;;bridge;" + line + ";7;8\n"))
        .expectRefusal("off.csv, line 3: km 7 to 8 is not on the line");
    assertThat(exported("structures")).doesNotContain(unique);
    desk.upload("structures:file", file("structures.csv", header + good))
        .press("preview:confirm")
        .expectDone("1 added");

    desk.open("structures")
        .search(unique)
        .pressInRow("V" + unique, "edit")
        .choose("editor:team", "Team " + unique)
        .fill("editor:kmTo", "272-500")
        .press("editor:save")
        .expectRefusal("is not a kilometre post")
        .fill("editor:kmTo", "272+000");
    desk.browser().screenshot("admin-structure-editor");
    desk.press("editor:save").accept("no longer cover").expect("list:rows", "Team " + unique);
    desk.browser().screenshot("admin-structures");
    assertThat(
            Files.readString(desk.download("list:export", folder.resolve("saved/structures.csv"))))
        .contains("V" + unique + ",'=1+1,viaduct," + line + ",271.3,272,T" + unique);

    desk.pressInRow("V" + unique, "withdraw")
        .accept("count as plain track")
        .expect("withdrawn", "V" + unique);
    desk.open("posts")
        .search(unique)
        .pressInRow(line, "withdraw")
        .accept("Withdraw")
        .expect("withdrawn", line);
    desk.open("teams").search(unique).pressInRow(unique, "withdraw").accept("Withdraw");
    desk.open("audit").expect("list:rows", "Structure corrected");
  }

  @Test
  void theExampleTableIsReplacedButNotByOneThatAsksLessOfStrongerShaking() {
    desk.open("inspection-table").expect("table", "This table is an example");
    desk.fill("table:rows:2:siKine", "9")
        .press("table:save")
        .expectRefusal("row 2: stronger shaking must not ask for less");
    desk.browser().screenshot("admin-inspection-table");

    desk.fill("table:rows:2:siKine", "18")
        .press("table:rows:2:copy")
        .fill("table:rows:3:siKine", "")
        .fill("table:rows:3:intensity", "６弱")
        .fill("table:rows:3:limit", "15")
        .press("table:save")
        .expectDone("is saved");
    try {
      assertThat(exported("inspection_table"))
          .contains("track,18,,,full_line,30", "track,,,5.5,full_line,15");
      assertThat(desk.text("table")).doesNotContain("is an example");
    } finally {
      desk.press("table:reset")
          .accept("less is inspected")
          .expect("table", "This table is an example");
    }
  }

  private static String exported(String kind) {
    return server.api().getText("/api/v1/exports/" + kind);
  }
}
