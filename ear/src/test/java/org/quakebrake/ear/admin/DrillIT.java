package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.FrameSender;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.formats.input.Json;

/** A drill from the console, and what can be done with the alerts that it leaves. */
class DrillIT extends AdminPageFixture {
  @AfterEach
  void giveTheStationsBack() {
    server.run("drill", "--end");
  }

  @Test
  void aDrillIsPlayedDebriefedComparedOnAndReset() {
    Site site = Site.at("drilled-" + unique, -62, -100).addTo(server);
    Browser browser = desk.open("drills").browser();
    desk.fill("drill:magnitude", "6.5")
        .fill("drill:latitude", "-62")
        .fill("drill:longitude", "-99.8")
        .fill("drill:depth", "10")
        .fill("drill:delay", "0")
        .fill("drill:at", "25:00")
        .press("drill:start")
        .expectRefusal("is not a time such as 08:15");
    desk.fill("drill:at", "08:15")
        .press("drill:faults:7:wanted")
        .fill("drill:faults:7:seconds", "60");
    browser.screenshot("admin-drill-form");
    desk.press("drill:start").expect("drill", "A drill is on").expect("notices", "DRILL since");

    Patience.await("the stop, acknowledged by the drill itself")
        .until(() -> site.segment(server).path("order").hasNonNull("acknowledged"));
    assertThat(desk.text("notices")).contains("Trains run as at 08:1");
    assertThat(server.run("drill", "--scenario", "5,-62,-100,10").err()).contains("still playing");
    site.stopByHand(server);
    desk.expect("debrief", site.id()).expect("debrief", "Stop by hand");
    String alert = site.segment(server).at("/holds/0/alert").asText();
    Patience.await("the S wave's samples")
        .until(() -> compared(alert).at("/other/stops").asInt() > 0);
    browser.screenshot("admin-drill-debrief");

    theSettingsPageShowsTheComparison(site);
    JsonNode trigger = server.list("/api/v1/triggers?station=" + site.id()).get(0);
    assertThatThrownBy(
            () ->
                server
                    .api()
                    .post(
                        "/api/v1/triggers/" + trigger.path("id").asText() + "/mark",
                        Map.of("wrong", true)))
        .hasMessageContaining("belongs to a drill");

    desk.open("drills").press("drill:reset").confirm().expectDone("The line is reset");
    assertThat(server.list("/api/v1/segments"))
        .allMatch(segment -> segment.path("state").asText().equals("running"));
    assertThat(server.api().get("/api/v1/alerts/" + alert).path("state").asText())
        .isEqualTo("closed");
    assertThat(site.storedOrders(server)).hasSize(2);
    assertThat(server.run("drill", "--debrief").out())
        .contains("still held", "segment.stop", "no_acknowledgement@60", "Ended at");
    browser.until("the banner to go", () -> !browser.text("#notices").contains("DRILL"));

    theStoredWaveformsMakeADrillOfTheirOwn(site, alert);
  }

  @Test
  void aResetAlsoForgetsShakingThatNoDrillMade() {
    Site site = Site.at("reset-" + unique, -62, -60).addTo(server);
    Instant from = Instant.now().minusSeconds(10);
    Ground ground =
        new Ground(1).with(new Quake(from.plusSeconds(3), site.place().moved(90, 10), 10, 6.5));
    try (FrameSender sender = new FrameSender(server.connection())) {
      sender.send(ground.frame(site.station(), from, 10));
      Patience.await("the measured shaking")
          .until(() -> site.segment(server).at("/holds/0/measured/at_limit").asBoolean());
    }

    assertThat(server.run("drill", "--reset").status()).isZero();

    Patience.await("the next engine's first seconds")
        .during(Duration.ofSeconds(3))
        .until(() -> site.segment(server).path("state").asText().equals("running"));
    assertThat(server.list("/api/v1/inspections"))
        .allMatch(task -> task.path("state").asText().equals("passed"));
  }

  private static void theSettingsPageShowsTheComparison(Site site) {
    desk.open("settings")
        .search("segment.limit_gal")
        .pressInRow("segment.limit_gal", "edit")
        .fill("editor:value", "400")
        .press("editor:save")
        .expect("forecast", "Only what triggered was stored");
    desk.browser().screenshot("admin-settings-forecast");
    desk.press("effects:cancel");
    assertThat(desk.open("settings").text("history")).doesNotContain("40 → 400");
    assertThat(site.segment(server).path("state").asText()).isEqualTo("stopped");
  }

  private static void theStoredWaveformsMakeADrillOfTheirOwn(Site site, String alert) {
    TestServer.Result started =
        server.run("drill", "--alert", alert, "--fault", "no_acknowledgement", "--detach");
    assertThat(started.status()).as(started.err()).isZero();
    assertThat(started.err()).doesNotContainPattern("quakebrake: \\R");
    Patience.await("the second stop")
        .until(() -> site.segment(server).path("state").asText().equals("stopped"));
    Patience.await("the measured shaking")
        .until(() -> site.segment(server).at("/holds/0/measured/at_limit").asBoolean());
    assertThat(site.segment(server).path("order").hasNonNull("acknowledged")).isFalse();

    assertThat(server.run("drill", "--reset").status()).isZero();
    Patience.await("the release's acknowledgement")
        .until(() -> site.segment(server).path("order").isNull());
    assertThat(site.segment(server).path("state").asText()).isEqualTo("running");
  }

  private static JsonNode compared(String alert) {
    TestServer.Result result =
        server.run("compare", "--alert", alert, "--set", "segment.limit_gal=100", "--json");
    return Json.read(
        "compare", result.out().lines().reduce("{}", (earlier, last) -> last), JsonNode.class);
  }
}
