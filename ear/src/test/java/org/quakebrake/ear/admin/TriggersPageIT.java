package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Disturbance;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.stream.FrameJson;

class TriggersPageIT extends AdminPageFixture {
  @Test
  void aKnockMarkedAsAnEarthquakeIsExportedWithItsLabel() throws IOException {
    Station station = Station.of("KNOCK" + unique, new Position(12, -110), Station.Role.REMOTE);
    server
        .api()
        .importFile(
            "stations",
            "knock.csv",
            ("id,name,latitude,longitude,role\n" + station.id() + ",Hut,12,-110,remote\n")
                .getBytes(StandardCharsets.UTF_8));
    Instant start = Instant.now().minusSeconds(25);
    Ground ground =
        new Ground(3).with(new Disturbance.Knock(station.id(), start.plusSeconds(10), 15));
    try (Stomp gateway = new Stomp(server.connection(), server.accounts().station())) {
      ground
          .frame(station, start, 25)
          .cut(500)
          .forEach(
              frame ->
                  gateway.send(
                      "quakebrake.frames", FrameJson.write(frame), "JMSXGroupID:" + station.id()));
    }
    desk.browser()
        .until(
            "the knock and its waveform",
            () ->
                !server.list("/api/v1/triggers?verdict=noise&station=" + station.id()).isEmpty()
                    && desk.open("triggers")
                        .search(station.id())
                        .pressInRow(station.id(), "review")
                        .text("review")
                        .contains("UD"));
    desk.browser().screenshot("admin-trigger-review");

    desk.press("review:mark")
        .expect("list:rows", "Wrong, says " + server.accounts().admin().user());
    Path zip = desk.download("list:export", folder.resolve("marked-triggers.zip"));

    assertThat(Archives.unpack("export", Files.readAllBytes(zip)))
        .anyMatch(
            member -> member.path().contains("quakes/") && member.name().contains(station.id()))
        .anyMatch(
            member ->
                member.name().equals("labels.csv")
                    && new String(member.bytes(), StandardCharsets.UTF_8).contains(station.id()));
    desk.pressInRow(station.id(), "review").press("review:unmark").expectDone("taken away");
    assertThat(server.list("/api/v1/triggers?marked=true&station=" + station.id())).isEmpty();
  }
}
