package org.quakebrake.ejb.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.stream.StationHealth;

class ClockCheckTest {
  private long nowNs;
  private Instant now = Instant.parse("2026-03-10T12:00:00Z");
  private final ClockCheck check = new ClockCheck(() -> nowNs);

  @ParameterizedTest
  @CsvSource({"-3600, 3600 s back", "-3, 3 s back", "31, 31 s forward"})
  void aStepEitherWayIsToldForTenMinutes(int stepS, String words) {
    pass(1);
    now = now.plusSeconds(stepS);
    pass(1);
    pass(590);
    assertThat(check.trouble(0)).contains("the clock stepped " + words);

    pass(20);
    assertThat(check.trouble(0)).isEmpty();
  }

  @Test
  void aPauseIsNoStepButTheLeadersStepCountsOnEveryNode() {
    pass(1);
    pass(500);
    long beforePause = nowNs;
    nowNs += TimeUnit.SECONDS.toNanos(9);
    now = now.plusSeconds(9);
    check.compareWithMonotonic(beforePause, now);

    assertThat(check.trouble(0)).isEmpty();
    assertThat(check.trouble(-40)).contains("the clock stepped 40 s back");
  }

  @ParameterizedTest
  @CsvSource({
    "31 31 0.2, 31 s ahead of",
    "-20, 20 s behind",
    "31 0.2,",
    "31 0.2 -31,",
    "3 4 3,",
  })
  void mostStationsMustDisagreeTheSameWayForAWhile(String delays, String words) {
    List<StationHealth> stations =
        Stream.of(delays.split(" ", -1))
            .map(
                delay ->
                    new StationHealth(
                        "A",
                        StationHealth.State.FAULTY,
                        null,
                        now,
                        Double.valueOf(delay),
                        0.0,
                        100.0,
                        1,
                        null))
            .toList();
    check.compareWithStations(stations, 5);
    assertThat(check.trouble(0)).isEmpty();
    pass(6);
    check.compareWithStations(stations, 5);

    assertThat(check.trouble(0).orElse(null))
        .isEqualTo(words == null ? null : "the clock is " + words + " most stations' data");
    check.compareWithStations(List.of(), 5);
    assertThat(check.trouble(0)).isEmpty();
  }

  private void pass(int seconds) {
    nowNs += TimeUnit.SECONDS.toNanos(seconds);
    now = now.plusSeconds(seconds);
    check.compareWithMonotonic(nowNs, now);
  }
}
