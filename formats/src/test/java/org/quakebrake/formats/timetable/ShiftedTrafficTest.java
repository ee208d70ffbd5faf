package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.ShiftedTraffic;
import org.quakebrake.core.timetable.Standstill;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;
import org.quakebrake.formats.testing.Feed;

class ShiftedTrafficTest {
  private static final Instant SIX = Instant.parse("2026-03-09T21:00:00Z");
  private static final Instant NOW = SIX.plus(Duration.ofHours(15));
  private static final Traffic TRAFFIC =
      ShiftedTraffic.of(
          Feed.line(new Position(38, 140), "a", "b", "c")
              .trip("local", "a 06:00", "b 06:10", "c 06:20")
              .traffic(),
          Duration.between(NOW, SIX));

  @Test
  void theMorningsTrainsRunInTheEveningAndAreToldInClockTime() {
    Instant early = NOW.minus(Duration.ofHours(2));

    assertThat(TRAFFIC.trainsAt(NOW.plusSeconds(60)))
        .extracting(Train::segment)
        .containsExactly("a~b");
    assertThat(TRAFFIC.outlook("b~c", NOW, NOW.plusSeconds(900), NOW))
        .isEqualTo(new Outlook.Busy("local", NOW.plusSeconds(600)));
    assertThat(TRAFFIC.outlook("a~b", early, early, early)).isEqualTo(new Outlook.Clear(NOW));
  }

  @Test
  void aStopOfNowHoldsTheTrainOfThen() {
    Traffic held = TRAFFIC.heldBy(List.of(new Standstill("a~b", NOW.plusSeconds(60), null)));

    assertThat(held.trainsAt(NOW.plusSeconds(900)))
        .extracting(Train::segment, Train::speedKmH)
        .containsExactly(tuple("a~b", 0.0));
  }
}
