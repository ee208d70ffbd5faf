package org.quakebrake.ear.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.core.station.Frame;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Launched;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.recording.RecordCsv;
import org.quakebrake.formats.testing.SeedLinkServer;
import org.quakebrake.formats.testing.SeedRecords;

/**
 * {@code quakebrake station} through an outage, from its backlog to an order and to the console.
 */
class StationProgramIT {
  private final TestServer server = TestServer.shared();
  private final Site site = Site.at("OWN1", 71, -40);

  @TempDir private Path home;

  @Test
  void shakingDuringAnOutageStopsTheSegmentAfterwardsAndTheContactIsShownUntilItsReset()
      throws IOException {
    site.addTo(server);
    Instant then = Instant.now().truncatedTo(ChronoUnit.SECONDS).minusSeconds(600);
    Ground shaken =
        new Ground(1).with(new Quake(then.plusSeconds(10), site.place().moved(90, 15), 10, 6.3));
    Path csv =
        Files.writeString(
            home.resolve("in.csv"), RecordCsv.write(shaken.frame(site.station(), then, 30)));
    try (Launched alone =
        new Launched(
            station("--from", "-").redirectInput(csv.toFile()), home.resolve("alone.out"))) {
      assertThat(alone.status()).isZero();
      assertThat(alone.output()).contains("contact open, P_WAVE");
    }

    Files.copy(server.home().resolve(Connection.FILE_NAME), home.resolve(Connection.FILE_NAME));
    Frame calm =
        new Ground(2).frame(site.station(), Instant.now().truncatedTo(ChronoUnit.SECONDS), 600);
    try (Browser browser = new Browser(server).logIn(server.accounts().admin());
        TrainControlClient control = new TrainControlClient(server);
        SeedLinkServer sensor =
            new SeedLinkServer("XX.OWN1", SeedRecords.of(calm, "XX", 0.001, 256));
        Launched linked =
            new Launched(
                station(
                    "--from",
                    "seedlink://" + sensor.address() + "/XX.OWN1",
                    "--gal-per-count",
                    "0.001"),
                home.resolve("linked.out"))) {
      assertThat(control.awaitStop(site.id()).reason()).isEqualTo("INSPECTION_DUE");
      linked.awaitLine("The backlog has been sent");
      Patience.await("a sound station").until(() -> health().path("state").asText().equals("ok"));
      assertThat(health().at("/contact/needs_reset").asBoolean()).isTrue();
      assertThat(health().at("/contact/clock_ahead_s").asDouble(99)).isBetween(-10.0, 0.1);

      browser.open("/stations.xhtml").type("#roster\\:text", site.id()).click("#roster\\:find");
      browser.awaitText("#roster\\:stations", "Shaking at the limit; needs a reset on site");
      browser.screenshot("stations-contact-open");

      TestServer.Result reset =
          TestServer.quakebrake("station", "--id", site.id(), "--home", home.toString(), "--reset");
      assertThat(reset.status()).as(reset.err()).isZero();
      browser.awaitText("#roster\\:stations", "Closed");
    }
  }

  private JsonNode health() {
    return server.list("/api/v1/stations").stream()
        .filter(station -> station.path("id").asText().equals(site.id()))
        .findAny()
        .orElseThrow()
        .path("health");
  }

  private ProcessBuilder station(String... options) {
    List<String> arguments =
        new ArrayList<>(List.of("station", "--id", site.id(), "--home", home.toString()));
    arguments.addAll(List.of(options));
    ProcessBuilder command = Launched.quakebrake(arguments);
    command.command().add(1, "-Xmx64m");
    return command;
  }
}
