package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.Broker;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.BrokerLogins;

class SettingsPageIT extends AdminPageFixture {
  @Test
  void aPolicyAppliesWithoutARestartAndThePageSaysWhoChangedIt() {
    desk.open("settings").search("release.policy").pressInRow("release.policy", "edit");
    desk.click("label[for='editor:choice:1']")
        .fill("editor:why", "Comparison " + unique)
        .press("editor:save")
        .accept("release.policy guarded → published");
    try {
      desk.expect("notices", "published")
          .expect("history", "guarded → published (Comparison " + unique + ")")
          .expect("list:rows", server.accounts().admin().user());
    } finally {
      desk.pressInRow("release.policy", "edit")
          .fill("editor:why", "Compared")
          .press("editor:reset")
          .acceptIfAsked();
    }
    desk.expect("history", "published → guarded (Compared)");

    desk.browser()
        .until(
            "the warning to go",
            () ->
                desk.browser().all("#notices li").stream()
                    .noneMatch(notice -> notice.getText().contains("published")));
  }

  @Test
  void eachRegisteredSystemMustAcknowledgeAndTheAlarmNamesTheOneThatHasNot() {
    Site site = Site.at("systems" + unique, -66, 30).addTo(server);
    BrokerLogins.Role role = BrokerLogins.Role.TRAIN_CONTROL;
    Account power =
        new Account(
            role.user(unique), BrokerLogins.in(server.home()).put(role, unique, Instant.now()));
    desk.open("settings").search("orders.systems").pressInRow("orders.systems", "edit");
    desk.fill("editor:value", server.accounts().trainControl().user() + ", " + power.user())
        .fill("editor:why", "Two systems")
        .press("editor:save")
        .acceptIfAsked();
    desk.expect("history", "Two systems");
    try (TrainControlClient control = new TrainControlClient(server);
        Stomp substation = new Stomp(server.connection(), power)) {
      site.stopByHand(server);
      String stop = control.awaitStop(site.id()).id();
      desk.browser().open("/live.xhtml").awaitText("body", "No answer from: " + power.user() + ".");

      substation.send(Broker.ACKS, "{\"order\": \"" + stop + "\"}");
      Patience.await("the last acknowledgement")
          .until(() -> site.segment(server).path("order").hasNonNull("acknowledged"));
    } finally {
      desk.open("settings")
          .search("orders.systems")
          .pressInRow("orders.systems", "edit")
          .fill("editor:why", "One again")
          .press("editor:reset")
          .accept("orders.systems");
      desk.expect("history", "One again");
    }
    try (TrainControlClient control = new TrainControlClient(server)) {
      site.releaseByHand(server);
      control.awaitRelease(site.id());
    }
  }

  @Test
  void theSettingsAreGroupedBySubjectAndTheChangedOnesAreMarked() {
    Browser browser = desk.open("settings").browser();
    browser.screenshot("admin-settings");

    assertThat(browser.texts(".setting-subject h2")).startsWith("Limits and stops", "Releases");
    assertThat(desk.click(".setting-subject summary").text("list:rows"))
        .contains("segment.limit_gal")
        .doesNotContain("release.policy");

    desk.press("list:changed").expect("list:rows", "server.warm_up_rounds");
    assertThat(browser.texts("tr.changed")).isEqualTo(browser.texts(".setting-subject tbody tr"));

    desk.open("settings").search("triggers and noise").expect("list:rows", "s_wave.");
    assertThat(browser.texts(".setting-subject h2")).containsExactly("Triggers and noise");
  }

  @Test
  void aValueOutOfRangeIsRefusedWithItsRange() {
    desk.open("settings")
        .search("segment.limit_gal")
        .pressInRow("segment.limit_gal", "edit")
        .fill("editor:value", "4000")
        .press("editor:save");

    desk.expectRefusal("“4000” is not a number from 5 to 400");
    assertThat(desk.open("settings").text("history")).doesNotContain("4000");
  }

  @Test
  void aCalibrationIsPreviewedAndLoadedWholeOrNotAtAll() throws IOException {
    String good = "format=1\nstation.sp_km_s=7.9\n";
    desk.open("settings")
        .upload("upload:file", file("bad.properties", good + "segment.limit_gal=much\n"))
        .expectRefusal("bad.properties, segment.limit_gal");

    desk.upload("upload:file", file("region.properties", good))
        .expect("changes", "would change one setting")
        .press("changes:apply")
        .accept("station.sp_km_s");
    desk.expectDone("One setting changed by region.properties");
    Path saved = desk.download("list:export", folder.resolve("settings.properties"));
    desk.search("station.sp_km_s")
        .pressInRow("station.sp_km_s", "edit")
        .press("editor:reset")
        .accept("station.sp_km_s");

    assertThat(saved).content().contains("station.sp_km_s=7.9").doesNotContain("node.java_options");
  }
}
