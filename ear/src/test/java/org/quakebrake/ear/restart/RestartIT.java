package org.quakebrake.ear.restart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Staff;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;

/**
 * The earthquake off Fukushima of 2021, from the stop to full speed. People use the browser alone;
 * the API and train control only witness. It takes ten minutes, so only {@code -Plong} runs it.
 */
@Tag("long")
class RestartIT {
  private static final String SHAKEN_AGAIN = "shin-shirakawa~koriyama";
  private static final String DAMAGED = "shiroishi-zao~sendai";

  private static final String ROWS_IN_SIGHT =
      """
      const {bottom, right} = document.getElementById('segments').getBoundingClientRect();
      return [...document.querySelectorAll('#segments .row-action')].map(button => button.getBoundingClientRect())
        .filter(button => button.bottom <= bottom && button.right <= right).length;
      """;

  private final TohokuLine line = new TohokuLine();
  private final TestServer server =
      TestServer.in(TestServer.emptyHome("restart"), "--set", "release.second_person=true");
  private Browser desk;
  private CrewPhone south;
  private CrewPhone north;
  private Sensors sensors;
  private TrainControlClient control;

  @Test
  void aDispatcherAndTwoCrewsGetFromTheStopToFullSpeed(@TempDir Path folder) throws IOException {
    theEarthquakeStopsTheLine();
    theDispatcherSendsTheTeamsOut();
    String damaged = aReportOutlivesThePhonesConnectionAndTheServer(folder);
    anAftershockWarnsTheCrewAndReopensWhatItShook();
    theRestIsPhonedInAndOnlyTheDamageStands(damaged);
    theLineReopensUnderItsLimits();
    theLimitsAreRaisedToFullSpeed();
    aLimitIsSetByHandAndRaisedByItself();
  }

  @AfterEach
  void leave() throws Exception {
    if (north != null) {
      desk.screenshot("restart-end");
      south.browser.screenshot("crew-south-end");
      north.browser.screenshot("crew-north-end");
    }
    for (AutoCloseable part : new AutoCloseable[] {desk, south, north, sensors, control, server}) {
      if (part != null) {
        part.close();
      }
    }
  }

  private void theEarthquakeStopsTheLine() throws IOException {
    server.launch();
    desk = new Browser(server).resize(1366, 768);
    south = new CrewPhone(server);
    north = new CrewPhone(server);
    line.importInto(server.awaitReady().api());
    connectTheRailway();
    sensors.play(line.earthquake(Instant.now().truncatedTo(ChronoUnit.SECONDS).plusSeconds(2)));
    Account dispatcher = Staff.add(server, desk, "dispatcher");
    south.logIn(Staff.addCrew(server, desk, "Koriyama"));
    Account crew = Staff.addCrew(server, desk, "Sendai");
    north.logIn(crew);
    control.awaitStop(DAMAGED);
    ApiClient theirs = new ApiClient(server.connection(), crew);
    for (String route :
        List.of(
            "segments/none/stop", "segments/none/release", "releases", "inspections/none/assign")) {
      HttpRequest.Builder request =
          theirs.request("/api/v1/" + route).POST(HttpRequest.BodyPublishers.noBody());
      assertThat(theirs.send(request).statusCode()).as(route).isEqualTo(403);
    }
    desk.logIn(dispatcher).awaitText("#segments", "Inspect, then release");
    desk.until("a next step for every segment", () -> !desk.text("#segments").contains("Wait"));
    desk.screenshot("restart-live-stopped");
    assertThat(desk.all("#segments tr.stopped")).hasSizeGreaterThan(15);
    assertThat((Long) desk.driver().executeScript(ROWS_IN_SIGHT)).isGreaterThanOrEqualTo(10);
  }

  private void theDispatcherSendsTheTeamsOut() {
    desk.open("/restart.xhtml").find("body[data-connection=live]");
    assertThat(desk.texts(".stranded"))
        .anyMatch(train -> train.matches("(?s).*(in a tunnel|on a viaduct)"));
    assertThat(row(DAMAGED)).contains("Inspections still open", "about ");
    desk.press(pick(DAMAGED));
    desk.type("#speed\\:note", "ok");
    act("speed:release", "still open");
    desk.press("#tick-due");
    desk.screenshot("restart-tasks");
    act("work:assign", "Done");
    desk.until("the teams at work", () -> row(DAMAGED).contains("Wait for the crews"));
    assertThat(desk.all("[data-pick=speed]:checked"))
        .as("the tick, after many drawings")
        .hasSize(1);
    assertThat(desk.find("#speed\\:note").getDomProperty("value")).isEqualTo("ok");
    desk.driver().executeScript("scrollTo(0, 0)");
    desk.screenshot("restart-board");

    north.browser.until(
        "the team's tasks, in rank order",
        () -> {
          List<String> ranked =
              server.list("/api/v1/inspections?team=north").stream()
                  .map(task -> task.path("id").asText())
                  .toList();
          return ranked.size() > 1 && north.tasks().equals(ranked);
        });
    assertThat(north.fitsAThumb()).isTrue();
    north.browser.screenshot("crew-tasks");
  }

  private String aReportOutlivesThePhonesConnectionAndTheServer(Path folder) throws IOException {
    String task = tasksOn(DAMAGED, "north").get(0);
    Path photograph = folder.resolve("pier.png");
    ImageIO.write(
        new BufferedImage(3200, 2400, BufferedImage.TYPE_INT_RGB), "png", photograph.toFile());
    north.setOffline(true);
    north.browser.find("#offline");
    north
        .write(task, false, "Crack in <b>pier</b> 7")
        .attach(Files.writeString(folder.resolve("notes.jpg"), "text"));
    north.browser.awaitText("#report-problem", "notes.jpg");
    north.attach(photograph).browser.find("#photos img");
    assertThat(north.fitsAThumb()).isTrue();
    north.browser.screenshot("crew-report");

    sensors.close();
    control.close();
    server.close();
    server.launch();
    north.browser.driver().navigate().refresh();
    north.browser.find("#photos img");
    north.send().browser.awaitText("#reports", "Not sent yet");
    north.browser.driver().navigate().refresh();
    north
        .browser
        .awaitText("#reports [data-state=waiting]", "Crack in <b>pier</b> 7")
        .find("#tasks li");
    north.browser.screenshot("crew-offline");
    desk.find("body[data-connection=lost]");

    server.awaitReady();
    connectTheRailway();
    north.browser.driver().manage().deleteAllCookies();
    north.setOffline(false);
    north.logInAgain();
    north.browser.find("#reports [data-state=sent]");
    desk.awaitText("#tasks tr.failed", "Crack in <b>pier</b> 7");
    assertThat(desk.find("#speed\\:note").getDomProperty("value")).isEqualTo("ok");
    desk.until(
        "the photograph, shrunk",
        () -> "1600".equals(desk.find("#tasks img").getDomProperty("naturalWidth")));
    assertThat(row(DAMAGED)).contains("Repair, inspect again", "After the repair");
    return task;
  }

  private void anAftershockWarnsTheCrewAndReopensWhatItShook() {
    List<String> tasks = tasksOn(SHAKEN_AGAIN, "south");
    String passed = tasks.get(0);
    south.loseTheNextReceipt();
    south.pass(passed);
    south.browser.find("body[data-lost-receipt] #reports [data-state=sent]");
    desk.until("the report", () -> reportsOn(passed).contains("No damage"));
    assertThat(reportsOn(passed)).as("sent twice, and taken once").containsOnlyOnce("No damage");
    south.browser.until("no warning", () -> south.browser.all("#danger:not([hidden])").isEmpty());

    String begun = tasks.get(1);
    south.write(begun, true, "Walked before the aftershock");
    sensors.setSiteGain(line.station("FKS018"), 8);
    sensors.setSiteGain(line.station("FKS017"), 8);
    sensors.play(new Quake(Instant.now(), line.station("FKS018").position().moved(200, 6), 8, 5.8));
    south.browser.awaitText("#danger", "Earthquake!").find("body[data-sounding=true]");
    south.setOffline(true);
    south.browser.screenshot("crew-danger");
    south.browser.press("#danger-read").find("body[data-sounding=false]");
    south.send();

    desk.awaitText("#tasks tr.due:has([value='" + passed + "'])", "Shaken again");
    south.setOffline(false);
    south.browser.awaitText("#reports [data-state=refused]", "shaken again");
    desk.until("the report that came too late", () -> reportsOn(begun).contains("Did not count"));
    south.browser.until("the reopened task", () -> south.tasks().contains(passed));
    south.pass(passed);
  }

  private void theRestIsPhonedInAndOnlyTheDamageStands(String damaged) {
    desk.until(
        "the end of the shaking",
        () -> !desk.text("#segments").matches("(?s).*Wait (out|for the check).*"));
    desk.press("#tick-open");
    act("work:pass", "Write the name");
    desk.type("#work\\:name", "Suzuki");
    // The aftershock's last tasks may be set while the first are being passed.
    do {
      desk.press("#tick-open").type("#work\\:note", "By telephone");
      act("work:pass", "Done");
      desk.driver().executeAsyncScript("refreshRestart().then(() => arguments[0]())");
    } while (!desk.all("[data-open=true]").isEmpty());
    desk.awaitText("#left", "1 task left");

    desk.press("#tick-no-segment");
    desk.press(pick(DAMAGED));
    act("speed:release", "an inspection has failed");
    north.pass(damaged);
    desk.awaitText("#left", "No task left");
  }

  private void theLineReopensUnderItsLimits() {
    desk.press("#tick-no-segment");
    desk.press("#tick-ready");
    assertThat(desk.all(pick(DAMAGED) + ":checked")).hasSize(1);
    while (!desk.all("[data-pick=speed]:not(:checked)").isEmpty()) {
      desk.press("[data-pick=speed]:not(:checked)");
    }
    desk.type("#speed\\:note", "Inspected throughout");
    act("speed:release", "a second dispatcher must approve");
    desk.until("the wait for approval", () -> row(DAMAGED).contains("Inspected throughout"));
    desk.press("#tick-waiting");
    act("speed:approve", "another dispatcher must approve");
    assertThat(control.nextHeartbeat().restricted())
        .noneMatch(limit -> limit.segment().equals(DAMAGED));
    approve();

    Heartbeat heartbeat = control.nextHeartbeat();
    assertThat(heartbeat.restricted())
        .extracting(Heartbeat.Restricted::segment)
        .contains(DAMAGED)
        .containsAll(heartbeat.stopped());
    desk.driver().executeScript("scrollTo(0, 0)");
    desk.screenshot("restart-restricted");
    desk.open("/live.xhtml")
        .find("#diagram [data-segment='" + DAMAGED + "'][data-state=restricted]");
    desk.awaitText("#segments", "Runs at 30 km/h").screenshot("restart-live-restricted");
    assertThat(desk.all("#diagram [data-state=stopped], .held-train")).isEmpty();
  }

  private void theLimitsAreRaisedToFullSpeed() {
    desk.open("/restart.xhtml").find("body[data-connection=live]");
    desk.press("#tick-no-segment").press("#tick-restricted");
    desk.type("#speed\\:note", "First trains report nothing");
    act("speed:raise", "must approve");
    approve();
    assertThat(control.nextHeartbeat().restricted())
        .isNotEmpty()
        .allMatch(limit -> limit.limitKmH() > 30);

    desk.until("the raised limits", () -> desk.all("[data-waiting=true]").isEmpty());
    desk.press("#tick-restricted");
    desk.press("#speed\\:speed\\:2");
    desk.type("#speed\\:note", "Nothing reported");
    act("speed:release", "must approve");
    approve();
    desk.awaitText("#headline", "Every segment runs at full speed");
    control.awaitRelease(DAMAGED);
    assertThat(control.nextHeartbeat().stopped()).isEmpty();
    assertThat(server.list("/api/v1/inspections"))
        .allMatch(task -> task.path("state").asText().equals("passed"));
  }

  private void aLimitIsSetByHandAndRaisedByItself() {
    desk.press("#by-hand summary").press("[id='restrict:segment'] [value='" + DAMAGED + "']");
    desk.type("#restrict\\:from", "３００k500m")
        .type("#restrict\\:to", "far")
        .type("#restrict\\:limit", "45");
    act("restrict:set", "no kilometre post");
    desk.type("#restrict\\:to", "302");
    act("restrict:set", "Done");
    assertThat(control.nextHeartbeat().restricted())
        .containsExactly(new Heartbeat.Restricted(DAMAGED, 300.5, 302, 45));

    desk.press("#language").find("html[lang=ja] body[data-connection=live]");
    desk.type("#speed\\:note", "確認済み")
        .press("[data-raise]")
        .awaitText(".restriction .badge", "70 km/h");
    assertThat(desk.text("main")).doesNotContain("???");
    desk.screenshot("restart-ja");
  }

  /** The second dispatcher borrows a crew's browser. */
  private void approve() {
    Browser second = south.browser.resize(1366, 768);
    if (!second.driver().getCurrentUrl().endsWith("/restart.xhtml")) {
      second.open("/login.xhtml").logIn(server.accounts().admin());
    }
    second.open("/restart.xhtml").find("body[data-connection=live]");
    act(second.press("#tick-waiting"), "speed:approve", "Done");
    assertThat(second.all("#speed\\:answer .stop")).isEmpty();
  }

  private void connectTheRailway() {
    control = new TrainControlClient(server);
    sensors = Sensors.start(server, line.stations());
    Patience.await("the stations")
        .until(() -> !control.nextHeartbeat().unprotected().contains(DAMAGED));
  }

  /** A team's tasks on a segment, from its northern end. */
  private List<String> tasksOn(String segment, String team) {
    return server
        .list("/api/v1/inspections?team=" + team + "&segment=" + ApiClient.encode(segment))
        .stream()
        .sorted(Comparator.comparingDouble((JsonNode task) -> -task.path("km_from").asDouble()))
        .map(task -> task.path("id").asText())
        .toList();
  }

  private void act(String button, String answer) {
    act(desk, button, answer);
  }

  private static void act(Browser browser, String button, String answer) {
    String answers = "[id='" + button.replaceFirst(":.*", ":answer") + "']";
    browser
        .driver()
        .executeScript("document.querySelector(arguments[0]).replaceChildren()", answers);
    browser.press("[id='" + button + "']:enabled");
    assertThat(browser.text(answers + ":has(p)")).contains(answer);
  }

  private String row(String segment) {
    return desk.text("#segments tr:has(" + pick(segment) + ")");
  }

  private String reportsOn(String task) {
    return desk.text("#tasks tr:has([value='" + task + "']) .reports");
  }

  private static String pick(String segment) {
    return "[data-pick=speed][value='" + segment + "']";
  }
}
