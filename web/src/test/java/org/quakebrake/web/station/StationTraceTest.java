package org.quakebrake.web.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.web.testing.Made.at;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.StationFeed;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.web.page.Words;

class StationTraceTest {
  private final Station station = Station.of("ELM", new Position(38, 140), Station.Role.WAYSIDE);
  private final StationFeed feed = new StationFeed(station, Settings.defaults(), unused -> {});

  @Test
  void aTraceIsLiveOnlyWhileItsStationSends() {
    send(0, 10, 0);

    assertThat(trace(10.5).live()).isTrue();
    assertThat(warnings(10.5)).isEmpty();
    assertThat(trace(18).live()).isFalse();
    assertThat(warnings(18)).containsExactly("This trace is old: it ended at 12:00:10.");
  }

  @Test
  void aStationWithAWrongClockIsSaidToSend() {
    send(0, 10, 3600);

    assertThat(warnings(10)).singleElement().asString().contains("3600 s in the future");
  }

  @Test
  void aClockThatGoesWrongEndsTheLiveTraceThoughTheStationIsHeard() {
    send(0, 10, 0);
    send(10, 30, -3600);

    assertThat(trace(30).live()).isFalse();
    assertThat(String.join(" ", warnings(30))).contains("3600 s in the past", "ended at 12:00:10");
  }

  @Test
  void nothingIsClaimedOfTheTimeBeforeTheStart() {
    assertThat(warnings(5))
        .singleElement()
        .asString()
        .endsWith("since the server started, at 11:59:59.");
  }

  private void send(int fromS, int toS, double clockErrorS) {
    for (int s = fromS; s < toS; s++) {
      feed.accept(new Ground(1).frame(station, at(s + clockErrorS), 1), at(s + 1));
    }
  }

  private StationTrace trace(double nowS) {
    return new StationTrace(feed.health(at(nowS)), feed.recent(), at(nowS));
  }

  private List<String> warnings(double nowS) {
    return trace(nowS).warnings(new Words(Locale.ENGLISH), StationTraceTest::time, at(-1));
  }

  private static String time(Instant time) {
    return LocalTime.ofInstant(time, ZoneOffset.UTC).toString();
  }
}
