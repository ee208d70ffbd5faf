package org.quakebrake.ear.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.input.Json;

class EarthquakeIT {
  private final Console console = Console.shared();
  private final Browser browser = console.browser;
  private final Site site = Site.at("COQUAKE", 10, -150).addTo(console.server);
  private final Site unmeasured = Site.at("COREMOTE", 25, -150).addTo(console.server);

  @Test
  void aDispatcherSeesAnEarthquakeThroughFromTheStopToTheReport(@TempDir Path downloads)
      throws IOException {
    Station remote = Station.of(unmeasured.id(), unmeasured.place(), Station.Role.REMOTE);
    console.server.api().importFile("stations", "remote.csv", Site.stationFile(remote));
    try (TrainControlClient control = new TrainControlClient(console.server);
        Sensors sensors = Sensors.start(console.server, site.station(), remote)) {
      console.live(console.dispatcher);
      console.awaitState(site, "running");
      console.script("window.neverReloaded = true");

      sensors.play(
          new Quake(Instant.now(), site.place().moved(90, 8), 10, 5.6),
          new Quake(Instant.now(), unmeasured.place().moved(90, 8), 10, 5.6));
      console.awaitState(site, "stopped");
      aPredictionIsOverruledOnlyInAStepOfItsOwn();
      theStopAppearsAndSoundsUntilAcknowledged();
      String alert = control.awaitStop(site.id()).alert();
      String live = browser.driver().getWindowHandle();
      String report = openInAnotherTab(alert);
      browser.driver().switchTo().window(live);
      theReleaseNeedsAnInspection();
      assertThat(control.awaitRelease(unmeasured.id()).reason()).isEqualTo("DISPATCHER");

      assertThat(control.awaitRelease(site.id()).reason()).isEqualTo("DISPATCHER");
      console.awaitState(site, "running");
      browser.awaitText("#decisions", "Track walked");
      assertThat(console.script("return window.neverReloaded")).isEqualTo(true);

      browser.driver().switchTo().window(report);
      try {
        thePageHasFollowedItsAlert(alert);
      } finally {
        browser.driver().close();
        browser.driver().switchTo().window(live);
      }
      theAlertIsFoundAndExported(alert, downloads.resolve("list"));
      itsReportTellsTheStory(alert);
      itsWaveformsAreReadByAnalyze(downloads.resolve("waveforms"));
      console.visit("/cancellations.xhtml").awaitText("#tally\\:lifted", "Track walked");
      console.visit("/stations.xhtml").type("#roster\\:text", site.id()).click("#roster\\:find");
      browser
          .awaitText("#roster\\:stations tbody tr:only-child", "Working")
          .click("#roster\\:stations tbody a");
      browser.awaitText("#roster\\:trace h2", site.id()).find("#roster\\:trace .plot");
      browser.awaitText("#roster\\:trace h2", "Live trace");
      assertThat(browser.errors()).isEmpty();
    }
  }

  private void theStopAppearsAndSoundsUntilAcknowledged() {
    browser.find("#segments tr:has(#next-" + site.id() + ") [title=Acknowledged]");
    console.awaitRow(site, "Inspect, then release");
    // With many other tests' stops standing, the row's details are there but not shown.
    assertThat(
            console
                .script(
                    "return document.getElementById('next-' + arguments[0]).closest('tr').textContent",
                    site.id())
                .toString())
        .contains("Measured shaking", "gal", "intensity", "kine");
    browser.awaitText("#alarm", "Stop ordered").find("body[data-sounding=true]");
    browser.until(
        "the end of the alarm",
        () -> {
          browser.all("#alarm:not([hidden]) #acknowledge").forEach(button -> button.click());
          return !browser.all("body[data-sounding=false] #alarm[hidden]").isEmpty();
        });
  }

  private String openInAnotherTab(String alert) {
    browser.driver().switchTo().newWindow(WindowType.TAB);
    browser.until(
        "the stored alert",
        () -> !console.visit("/alert.xhtml?id=" + alert).all("#story").isEmpty());
    assertThat(browser.text("#story")).doesNotContain("Track walked");
    console.script("window.neverReloaded = true");
    return browser.driver().getWindowHandle();
  }

  private void thePageHasFollowedItsAlert(String alert) {
    browser.awaitText("#story", "Track walked").awaitText("#peaks", site.id());
    browser.awaitText(".profile figcaption", "(" + site.id() + ")").find(".profile .peak");
    browser.find("#shaking-map .epicentre");
    assertThat(browser.all("#shaking-map .track.likely")).isNotEmpty();
    assertThat(console.script("return window.neverReloaded")).isEqualTo(true);
    assertThat(console.server.list("/api/v1/alerts/" + alert + "/shaking"))
        .filteredOn(stretch -> stretch.path("segment").asText().equals(site.id()))
        .hasSizeBetween(4, 6)
        .allSatisfy(
            stretch ->
                assertThat(stretch.path("peak_gal").asDouble())
                    .isGreaterThan(40)
                    .isStrictlyBetween(
                        stretch.path("peak_gal_low").asDouble(),
                        stretch.path("peak_gal_high").asDouble()));
    console.onScreen(1366, 768, () -> browser.screenshot("alert-shaking"));

    blockRequests("*alert.xhtml*");
    browser.find("body.stale");
    blockRequests();
    browser.find("body:not(.stale)");
  }

  private void blockRequests(String... patterns) {
    browser.driver().executeCdpCommand("Network.enable", Map.of());
    browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(patterns)));
  }

  private void theReleaseNeedsAnInspection() {
    console.openDialog(site).type("#order\\:note", "Track walked");
    console.awaitInDialog("Record the inspection below");
    assertThat(browser.all("#order\\:state .notice.stop")).as("one story").hasSize(1);
    pressUntil("release", () -> refusal().contains("needs a record of the inspection"));
    assertThat(site.segment(console.server).path("state").asText()).isEqualTo("stopped");
    browser.type("#order\\:inspection", "No damage found");
    assertThat(browser.text("#order-restart")).contains("km ", "Due", "km/h after its release");
    assertThat(browser.text("#order-inspection-label")).contains("in your name");
    pressUntil("release", () -> console.typed("asked").isEmpty());
    console.awaitState(site, "restricted");
    console.awaitRow(site, "Raise the limit");
    console
        .server
        .api()
        .post(
            "/api/v1/releases",
            Map.of("segments", List.of(Map.of("id", site.id())), "note", "Track walked"));
  }

  /**
   * That is possible only until the segment has its tasks, which follow the release rules' wait.
   */
  private void aPredictionIsOverruledOnlyInAStepOfItsOwn() {
    console.openDialog(unmeasured).type("#order\\:note", "Seen from the bridge");
    browser.find("#order-state[data-overrulable=STRONG_UNMEASURED]");
    String objection = browser.text(".objections li");
    assertThat(browser.all("#order\\:overrule:not([hidden])")).isEmpty();

    pressUntil("askOverrule", () -> !browser.all("#order.overruling").isEmpty());
    assertThat(objection).startsWith(browser.text(".overruled li"));
    assertThat(unmeasured.segment(console.server).path("state").asText()).isEqualTo("stopped");
    browser
        .click("#order\\:overrule")
        .until("the dialog to close", () -> console.typed("asked").isEmpty());
  }

  /**
   * While the ground shakes, the segment gets worse and is not released: read it, and try again.
   */
  private void pressUntil(String button, BooleanSupplier outcome) {
    browser.until(
        "the outcome of " + button,
        () -> {
          if (outcome.getAsBoolean()) {
            return true;
          }
          browser.all("#order-worse:not([hidden]) button").forEach(WebElement::click);
          if (browser.all("#order-actions .ui-state-loading").isEmpty()) {
            browser.all("#order\\:" + button).forEach(WebElement::click);
            Thread.sleep(500);
          }
          return false;
        });
  }

  private String refusal() {
    return (String) console.script("return document.getElementById('order-refusal').textContent");
  }

  private void theAlertIsFoundAndExported(String alert, Path folder) throws IOException {
    console
        .visit("/alerts.xhtml")
        .type("#search\\:text", "no such segment")
        .click("#search\\:find");
    browser.awaitText("#search\\:alerts", "No alert matches");
    browser
        .type("#search\\:text", "coquake")
        .click("#search\\:find")
        .find("a[href$='" + alert + "']");

    List<String> lines = Files.readAllLines(console.download("#search\\:export", folder));

    assertThat(lines.get(0)).startsWith("\uFEFFid,opened,state,magnitude");
    assertThat(lines.subList(1, lines.size()))
        .allMatch(line -> line.contains(site.id()))
        .anyMatch(line -> line.startsWith(alert) && line.contains("DISPATCHER"));
  }

  private void itsReportTellsTheStory(String alert) {
    browser.click("a[href$='" + alert + "']");
    assertThat(browser.text("#story"))
        .containsSubsequence(
            "P wave", "Stop order", "Acknowledged", "Track walked", "Release order");
    assertThat(browser.text("#holds"))
        .contains("No damage found", "Does not release", "only a dispatcher");
    assertThat(browser.text("#picks")).contains("Envelope decay A", "Particle motion");
    assertThat(browser.texts("#picks .waveform .mark")).contains("P");
  }

  private void itsWaveformsAreReadByAnalyze(Path folder) throws IOException {
    for (Path file :
        List.of(
            console.download("#waveforms a", folder.resolve("all")),
            console.download("a[href*='trigger=']", folder.resolve("one")))) {
      TestServer.Result analysis = TestServer.quakebrake("analyze", file.toString(), "--json");
      JsonNode record =
          Json.read(
              "analyze", analysis.out().lines().findFirst().orElse(analysis.err()), JsonNode.class);

      assertThat(record.path("station").asText()).isEqualTo(site.id());
      assertThat(record.at("/detections/0/verdict").asText()).isEqualTo("earthquake");
    }
  }
}
