package org.quakebrake.ear.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Launched;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.recording.RecordCsv;

/** {@code quakebrake replay} in, {@code quakebrake orders} out. */
class ReplayIT {
  private static final Instant THEN = Instant.parse("2021-02-13T14:07:50Z");

  private final TestServer server = TestServer.shared();

  @TempDir private Path folder;

  @Test
  void aReplayRegistersItsStationsAndTheReferenceClientPrintsAndAcknowledgesTheStop()
      throws IOException {
    Site site = Site.at("replayed", 75, 60).addTo(server);
    Ground ground =
        new Ground(1).with(new Quake(THEN.plusSeconds(1), site.place().moved(90, 15), 10, 6.3));
    Path records = Files.createDirectory(folder.resolve("records"));
    for (Map.Entry<String, Integer> km :
        Map.of("replayed", 40, "replay-near", 5, "replay-far", 25).entrySet()) {
      Station station =
          Station.of(km.getKey(), site.place().moved(90, km.getValue()), Station.Role.REMOTE);
      Files.writeString(
          records.resolve(km.getKey() + ".csv"),
          RecordCsv.write(ground.frame(station, THEN, 8), station.position()));
    }
    List<String> listen = List.of("orders", "--json", "--home", server.home().toString());

    try (Launched orders =
        new Launched(Launched.quakebrake(listen), folder.resolve("orders.out"))) {
      orders.awaitLine("Listening");
      TestServer.Result replay = server.run("replay", records.toString());

      assertThat(replay.status()).as(replay.err()).isZero();
      Order stop = Json.read("orders", orders.awaitLine("\"segment\":\"replayed\""), Order.class);
      assertThat(stop.kind()).isEqualTo(Order.Kind.STOP);
      Patience.await("the acknowledgement")
          .until(() -> site.segment(server).path("order").hasNonNull("acknowledged"));
    }
    assertThat(server.list("/api/v1/stations"))
        .filteredOn(station -> station.path("id").asText().startsWith("replay"))
        .extracting(
            station -> station.path("id").asText(), station -> station.path("role").asText())
        .containsExactlyInAnyOrder(
            tuple("replayed", "wayside"),
            tuple("replay-near", "wayside"),
            tuple("replay-far", "remote"));
  }

  @Test
  void aRecordWithoutAPlaceNeedsAListedStation() throws IOException {
    Path record =
        Files.writeString(
            folder.resolve("nowhere.csv"), "time_s,ud_gal,ns_gal,ew_gal\n0,1,1,1\n0.01,1,1,1");

    TestServer.Result replay = server.run("replay", record.toString());

    assertThat(replay.status()).isEqualTo(2);
    assertThat(replay.err()).contains("nowhere.csv", "first import the station 'nowhere'");
  }
}
