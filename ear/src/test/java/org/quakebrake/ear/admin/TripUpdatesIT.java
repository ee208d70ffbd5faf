package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.formats.testing.Feed;
import org.quakebrake.formats.testing.RealtimeFeed;

/** An administrator sets a GTFS-Realtime address, and the server moves a late train by it. */
class TripUpdatesIT extends AdminPageFixture {
  private static final String ADDRESS = "timetable.updates_url";

  @Test
  void aPolledDelayMovesATrainUntilItIsStale() throws IOException {
    Instant due = Instant.now().truncatedTo(ChronoUnit.MINUTES).minus(Duration.ofHours(2));
    LocalTime departs = LocalTime.ofInstant(due, ZoneId.of("Asia/Tokyo"));
    Feed feed =
        Feed.line(new Position(47, -110), "rt1", "rt2")
            .trip("late", "rt1 " + departs, "rt2 " + departs.plusHours(1));
    server.api().importFile("timetable", "realtime.zip", feed.zip());
    assertThat(trainsAt(Instant.now())).isEmpty();

    try (RealtimeFeed realtime = new RealtimeFeed()) {
      realtime.answer(
          200, RealtimeFeed.message(Instant.EPOCH, RealtimeFeed.update("late").setDelay(7000)));
      desk.open("settings")
          .search(ADDRESS)
          .pressInRow(ADDRESS, "edit")
          .fill("editor:value", "not a url")
          .press("editor:save")
          .expectRefusal("http or https address")
          .fill("editor:value", realtime.address())
          .press("editor:save")
          .accept(ADDRESS);

      Patience.await("the late train").until(() -> trainsAt(Instant.now()).equals(List.of("late")));
      assertThat(trainsAt(Instant.now().plus(Duration.ofMinutes(10))))
          .as("by then the update is stale")
          .isEmpty();
    } finally {
      desk.open("settings").search(ADDRESS).pressInRow(ADDRESS, "edit").press("editor:reset");
    }
    Patience.await("the updates to be dropped").until(() -> trainsAt(Instant.now()).isEmpty());
  }

  @Test
  void aTrainStaysInTheSegmentThatADispatcherStopped() {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
    LocalTime departs = LocalTime.ofInstant(now.minusSeconds(600), ZoneId.of("Asia/Tokyo"));
    Feed feed =
        Feed.line(new Position(47, -100), "ht1", "ht2", "ht3")
            .trip(
                "held",
                "ht1 " + departs,
                "ht2 " + departs.plusMinutes(30),
                "ht3 " + departs.plusHours(1));
    server.api().importFile("timetable", "held.zip", feed.zip());
    String report = "{\"occupied\": [\"ht2~ht3\", \"siding\"]}";
    HttpRequest.Builder occupy =
        server.api().request("/api/v1/timetable/occupancy").PUT(BodyPublishers.ofString(report));
    assertThat(server.api().send(occupy).body()).isEqualTo("{\"unknown\":[\"siding\"]}");
    String later = "/api/v1/timetable/trains?at=" + now.plusSeconds(1800);
    assertThat(server.list(later).get(0).path("segment").asText()).isEqualTo("ht2~ht3");

    server.api().post("/api/v1/segments/ht1~ht2/stop", Map.of("note", "Test"));
    try {
      assertThat(server.list(later))
          .extracting(train -> train.path("segment").asText() + " " + train.path("speed_km_h"))
          .containsExactly("ht1~ht2 0.0");
    } finally {
      server.api().post("/api/v1/segments/ht1~ht2/release", Map.of("note", "Test"));
    }
  }

  private static List<String> trainsAt(Instant time) {
    return server.list("/api/v1/timetable/trains?at=" + time).stream()
        .map(train -> train.path("trip").asText())
        .toList();
  }
}
