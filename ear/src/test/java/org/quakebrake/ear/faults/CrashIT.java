package org.quakebrake.ear.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.quakebrake.core.control.Heartbeat;
import org.quakebrake.core.control.Order;
import org.quakebrake.ear.admin.CookieCheck;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.HostKey;
import org.quakebrake.ear.testing.Launched;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.home.RestoreMark;

/**
 * One home through kill -9, a backup and a restore. It begins as the home that release 0.1.0 left.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Execution(ExecutionMode.CONCURRENT)
class CrashIT {
  private TestServer server;

  @BeforeAll
  void start() throws IOException {
    server =
        TestServer.in(
                OldHome.copyTo(TestServer.emptyHome("crash")),
                "--set",
                "release.second_person=true",
                "--set",
                "node.stall_s=15")
            .start();
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  @Execution(ExecutionMode.SAME_THREAD)
  void theHomeOfTheFirstReleaseOpensWithAllThatItHeld() {
    OldHome.check(server);
    OldHome.checkTheEarthquakeAndTheCrash(server);
  }

  @Test
  @Execution(ExecutionMode.SAME_THREAD)
  void afterKillMinusNineOfEverythingEachHoldOrderAndAlertIsBackOnceBeforeTheFirstHeartbeat() {
    Site shaken = Site.at("shaken", 10, 10).addTo(server);
    Site closed = Site.at("closed", 10, 40).addTo(server);
    // This client reconnects long before the application is up, so it hears the very first
    // heartbeat.
    try (TrainControlClient control = new TrainControlClient(server)) {
      closed.stopByHand(server);
      Order byHand = control.awaitStop(closed.id());
      Order byQuake;
      Instant killed;
      try (Sensors sensors = Sensors.start(server, shaken.station())) {
        Launched running = server.process();
        control.atOnceOn(
            shaken.id(),
            () -> {
              sensors.fallSilent();
              running.kill();
            });
        sensors.play(shaken.strongQuake());
        byQuake = control.awaitStop(shaken.id());
        killed = Instant.now();
        server.start();
      }
      control.nextHeartbeat();

      assertThat(control.heartbeats())
          .filteredOn(beat -> beat.issued().isAfter(killed))
          .isNotEmpty()
          .allSatisfy(
              beat -> {
                assertThat(beat.stopped()).contains(shaken.id(), closed.id());
                assertThat(beat.sequence()).isGreaterThanOrEqualTo(byQuake.sequence());
              });
      assertThat(shaken.storedOrders(server)).containsExactly(byQuake.id());
      assertThat(closed.storedOrders(server)).containsExactly(byHand.id());
      assertThat(shaken.segment(server).path("holds")).hasSize(1);
      assertThat(
              server.list("/api/v1/alerts").stream()
                  .filter(
                      alert ->
                          alert.path("holds").findValuesAsText("segment").contains(shaken.id())))
          .singleElement()
          .matches(alert -> alert.path("id").asText().equals(byQuake.alert()));
      closed.releaseByHand(server);
      assertThat(control.awaitRelease(closed.id()).sequence()).isGreaterThan(byQuake.sequence());
    }
  }

  @Test
  @Execution(ExecutionMode.SAME_THREAD)
  void whenPayaraHangsTheLauncherKillsItAndBringsItBackWithItsHoldsLoginsAndAcknowledgements()
      throws IOException {
    Site site = Site.at("payara-killed", 40, 40).addTo(server);
    Site shaken = Site.at("acknowledged", 60, 40).addTo(server);
    try (TrainControlClient control = new TrainControlClient(server);
        Browser wall = new Browser(server).logIn(server.accounts().admin());
        RestartRoutes restart = new RestartRoutes(server, control, wall)) {
      site.stopByHand(server);
      Order stop = control.awaitStop(site.id());
      restart.beforeTheCrash();
      acknowledgeAStop(shaken, wall);
      String session = sessionOf(wall);

      ProcessHandle payara = server.process().handle().children().findAny().orElseThrow();
      new ProcessBuilder("bash", "-c", "kill -STOP " + payara.pid()).start();
      Launched.awaitEnd(payara);
      Patience.await("the restart")
          .atMost(Patience.LIMIT.multipliedBy(3))
          .until(
              () ->
                  Files.readString(server.home().resolve("logs/launcher.log"))
                      .contains("Payara is ready again"));

      assertThat(control.nextHeartbeat().stopped()).contains(site.id());
      assertThat(site.storedOrders(server)).containsExactly(stop.id());

      wall.until("the page in a new session", () -> !sessionOf(wall).equals(session));
      wall.awaitText("body[data-connection=live] main", shaken.id());
      assertThat(wall.texts("#alarm-headline").toString()).doesNotContain("Stop ordered");
      restart.afterTheCrash();
    }
  }

  private void acknowledgeAStop(Site site, Browser wall) {
    try (Sensors sensors = Sensors.start(server, site.station())) {
      sensors.play(site.strongQuake());
      wall.until("the stop", () -> site.segment(server).path("state").asText().equals("stopped"));
      wall.open("/live.xhtml").awaitText("#alarm", "Stop ordered").click("#acknowledge");
      wall.until(
          "the acknowledgement",
          () -> wall.open("/admin/audit.xhtml").text("main").contains("Alarm acknowledged"));
      wall.open("/live.xhtml").find("body[data-connection=live]");
    }
  }

  private static String sessionOf(Browser wall) {
    return String.valueOf(
        wall.driver().executeScript("return document.documentElement.dataset.sessionStart"));
  }

  @Test
  @Execution(ExecutionMode.SAME_THREAD)
  void aBackupOfTheRunningServerComesBackWithEverySegmentStoppedOverTls(@TempDir Path folder)
      throws IOException {
    Site site = Site.at("backed-up", 40, 10).addTo(server);
    Site later = Site.at("stopped-after-the-backup", 40, 70).addTo(server);
    site.stopByHand(server);
    List<String> orders =
        Patience.await("the stored stop")
            .until(() -> site.storedOrders(server), stored -> !stored.isEmpty());
    String backup = folder.resolve("backup.zip").toString();
    Path home = TestServer.emptyHome("restored");

    assertThat(server.run("backup", backup).err()).isEmpty();
    long lastSequence;
    try (TrainControlClient control = new TrainControlClient(server)) {
      later.stopByHand(server);
      lastSequence = control.awaitStop(later.id()).sequence();
    }
    assertThat(TestServer.quakebrake("restore", backup, "--home", home.toString()).err()).isEmpty();

    try (TestServer restored =
        TestServer.in(home, new HostKey(folder).listening().toArray(String[]::new)).start()) {
      assertThat(restored.url("/")).startsWith("https://");
      CookieCheck.assertSafe(restored.connection());
      assertThat(site.storedOrders(restored)).containsAll(orders);
      assertThat(restored.list("/api/v1/segments"))
          .allMatch(segment -> segment.path("state").asText().equals("stopped"));
      try (TrainControlClient control = new TrainControlClient(restored)) {
        Heartbeat beat = control.nextHeartbeat();
        assertThat(beat.stopped()).contains(site.id(), later.id());
        assertThat(beat.sequence()).isGreaterThan(lastSequence);
        Patience.await("the end of the mark").until(() -> !RestoreMark.isIn(home));
        assertThat(later.storedOrders(restored)).hasSize(1);
      }
      assertThatThrownBy(() -> new Stomp(restored.connection(), restored.accounts().trainControl()))
          .as("a client without TLS")
          .isInstanceOf(UncheckedIOException.class);

      List<ProcessHandle> children = restored.process().handle().descendants().toList();
      restored.process().handle().destroyForcibly();
      assertThat(children)
          .as("Payara ends with its launcher")
          .hasSize(1)
          .allSatisfy(Launched::awaitEnd);
    }
  }
}
