package org.quakebrake.web.cancellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.core.control.ReleaseReason.DISPATCHER;
import static org.quakebrake.core.control.ReleaseReason.NOISE;
import static org.quakebrake.web.testing.Made.at;
import static org.quakebrake.web.testing.Made.lifted;
import static org.quakebrake.web.testing.Made.standing;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.control.Hold;

class TallyTest {
  private static Tally twoHoursFromNoon(Hold... holds) {
    return Tally.of(List.of(holds), List.of(), List.of(at(0), at(3600)), at(7200));
  }

  @Test
  void aForeshockAndAMainShockThatOverlapAreOneStop() {
    Tally tally =
        twoHoursFromNoon(
            lifted("sendai", 60, 660, DISPATCHER),
            lifted("sendai", 120, 180, NOISE),
            lifted("sendai", 600, 960, NOISE),
            lifted("sendai", 4000, 4060, NOISE));

    assertThat(tally.segments()).containsExactly(new Tally.Stoppage("sendai", 2, 16));
  }

  @Test
  void onlyTheMinutesInsideTheSpanCount() {
    Tally tally = twoHoursFromNoon(lifted("sendai", -600, 120, NOISE), standing("furukawa", 6600));

    assertThat(tally.segments())
        .containsExactly(new Tally.Stoppage("furukawa", 1, 10), new Tally.Stoppage("sendai", 1, 2));
    assertThat(tally.lifted()).hasSize(1);
  }

  @Test
  void aHoldCountsInTheBarInWhichItWasLifted() {
    Tally tally =
        twoHoursFromNoon(
            lifted("a", 10, 3600, NOISE),
            lifted("b", 10, 3700, NOISE),
            lifted("c", 10, 20, DISPATCHER));

    assertThat(tally.trends().get(NOISE.ordinal()).bars())
        .extracting(Tally.Bar::count)
        .containsExactly(0L, 2L);
    assertThat(tally.liftedByRule()).isEqualTo(2);
    assertThat(tally.liftedByHand()).isEqualTo(1);
  }

  @Test
  void daysBeginAtTheRailwaysMidnightAlsoWhenTheClocksChange() {
    ZoneId rome = ZoneId.of("Europe/Rome");

    assertThat(Span.WEEK.starts(ZonedDateTime.of(2026, 3, 31, 9, 0, 0, 0, rome)))
        .hasSize(7)
        .extracting(start -> start.atZone(rome).toLocalTime())
        .containsOnly(LocalTime.MIDNIGHT);
  }
}
