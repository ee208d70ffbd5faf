package org.quakebrake.ear.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.BrokerLogins;

/**
 * A small home that release 0.1.0 wrote, which every later release must open. It holds a segment
 * that an earthquake stopped, one that a dispatcher stopped and released, and a station's login.
 * Later it was given the demo's timetable and a made-up earthquake, and ended with kill -9: one
 * stop is only in its file of unconfirmed stops, and another only in its broker's journal queue,
 * ahead of its alert. Its passwords guard nothing else.
 */
final class OldHome {
  private static final Site SHAKEN = Site.at("old-shaken", -60, 100);
  private static final Site REOPENED = Site.at("old-reopened", -60, 140);
  private static final String RESOURCE = "home-0.1.0.zip";

  private OldHome() {}

  static Path copyTo(Path home) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(OldHome.class.getResourceAsStream(RESOURCE))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = home.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return home;
  }

  static void check(TestServer server) {
    JsonNode hold = SHAKEN.segment(server).path("holds").path(0);
    JsonNode alert = server.api().get("/api/v1/alerts/" + hold.path("alert").asText());

    assertThat(SHAKEN.segment(server).path("state").asText()).isEqualTo("stopped");
    assertThat(hold.path("measured").isObject()).isTrue();
    assertThat(alert.path("estimates")).isNotEmpty();
    assertThat(REOPENED.segment(server).path("state").asText()).isEqualTo("running");
    assertThat(REOPENED.storedOrders(server)).hasSize(2);
    assertThat(BrokerLogins.in(server.home()).list())
        .extracting(BrokerLogins.Login::user)
        .contains("station." + SHAKEN.id());
  }

  static void checkTheEarthquakeAndTheCrash(TestServer server) {
    JsonNode listed = server.list("/api/v1/alerts?segment=pine~rowan").get(0);
    JsonNode alert = server.api().get("/api/v1/alerts/" + listed.path("id").asText());
    JsonNode owing = segment(server, "pine~rowan");
    JsonNode queued = segment(server, "birch~cedar").at("/holds/0");

    assertThat(alert.at("/warning/event").asText()).isEqualTo("made-up-1");
    assertThat(alert.path("trains")).hasSize(6);
    assertThat(alert.path("triggers")).hasSize(3);
    assertThat(alert.path("holds").findValuesAsText("inspection")).contains("橋脚 12～40 異常なし");
    assertThat(alert.path("orders").findValuesAsText("kind")).contains("stop", "release");
    assertThat(segment(server, "alder~birch").path("state").asText()).isEqualTo("stopped");
    assertThat(
            owing.path("inspection_owed").asBoolean()
                || owing.at("/holds/0/reason").asText().equals("INSPECTION_DUE"))
        .as("the inspection is owed, or its train is due and it stands for it")
        .isTrue();
    Patience.await("the tasks of the owed inspection")
        .until(() -> !server.list("/api/v1/inspections?segment=pine~rowan").isEmpty());
    assertThat(segment(server, "ginkgo~hazel").at("/holds/0/stop_explanation").asText())
        .contains("Just before the crash");
    assertThat(
            server
                .api()
                .get("/api/v1/alerts/" + queued.path("alert").asText())
                .at("/warning/event")
                .asText())
        .isEqualTo("made-up-2");
  }

  private static JsonNode segment(TestServer server, String id) {
    return server.api().get("/api/v1/segments/" + id);
  }

  /**
   * Writes the start of such a home with the release at hand, as the backup file that the one
   * argument names.
   */
  public static void main(String[] args) {
    Path home = TestServer.emptyHome("fixture");
    try (TestServer server = TestServer.in(home).start();
        TrainControlClient control = new TrainControlClient(server)) {
      REOPENED.addTo(server).stopByHand(server);
      control.awaitStop(REOPENED.id());
      REOPENED.releaseByHand(server);
      BrokerLogins.in(home).put(BrokerLogins.Role.STATION, SHAKEN.id(), Instant.now());
      try (Sensors sensors = Sensors.start(server, SHAKEN.addTo(server).station())) {
        sensors.play(SHAKEN.strongQuake());
        Patience.await("measured shaking")
            .until(() -> SHAKEN.segment(server).path("holds").path(0).path("measured").isObject());
      }
      check(server);
    }
    System.out.print(TestServer.quakebrake("backup", args[0], "--home", home.toString()).out());
  }
}
